@echo off
rem Starts Sward from a checkout: finds a JDK 25, and builds when the sources have changed.
setlocal
set "SWARD_ROOT=%~dp0"
set "APP=%~dp0showcase\target\app"

set "JDK="
call :consider "%JAVA_HOME%"
for %%J in (javac.exe) do if not "%%~$PATH:J"=="" call :consider "%%~dp$PATH:J.."
for %%V in ("Eclipse Adoptium" Java Microsoft Zulu BellSoft "Amazon Corretto") do (
  for /d %%H in ("%ProgramFiles%\%%~V\*") do call :consider "%%~H"
)
for /d %%H in ("%USERPROFILE%\.jdks\*") do call :consider "%%~H"
if not defined JDK (
  echo sward: Sward needs a JDK 25 or later, and none was found. Install one, or point JAVA_HOME at it. 1>&2
  exit /b 1
)
set "JAVA_HOME=%JDK%"

if "%~1"=="test" goto test

if not exist "%APP%\built" goto build
powershell -NoProfile -Command ^
  "$built = (Get-Item -LiteralPath ($env:APP + '\built')).LastWriteTime;" ^
  "$root = $env:SWARD_ROOT;" ^
  "$newer = Get-ChildItem -LiteralPath $root -Recurse | Where-Object { $_.LastWriteTime -gt $built } |" ^
  "  Where-Object { $_.FullName.Substring($root.Length) -match '^(?!.*target\\)(.*\\src\\(main|app|build)|(.*\\)?pom\.xml$)' };" ^
  "if ($newer) { exit 1 }"
if not errorlevel 1 goto start

:build
echo sward: Building... 1>&2
if exist "%APP%" rmdir /s /q "%APP%"
call :maven --quiet -Papp -Dmaven.test.skip --projects showcase --also-make package 1>&2
if errorlevel 1 (
  echo sward: The build failed. 1>&2
  exit /b 1
)
type nul >"%APP%\built"

:start
rem Without "call", which would expand the %%04d of a file name a second time.
"%APP%\sward.cmd" %*

:consider
if defined JDK exit /b 0
if not exist "%~1\bin\javac.exe" exit /b 0
findstr /r /c:"^JAVA_VERSION=.2[5-9]" /c:"^JAVA_VERSION=.[3-9][0-9]" "%~1\release" >nul 2>&1 && set "JDK=%~f1"
exit /b 0

:test
rem The first word is Maven's phase too, and the others are its options.
call :maven -Plint clean %*
exit /b

:maven
where mvn >nul 2>&1 || (
  echo sward: The build needs Maven, and Python with pip. Install them and put them on the PATH. 1>&2
  exit /b 1
)
set "MAVEN_OPTS=--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow %MAVEN_OPTS%"
call mvn --file "%SWARD_ROOT%pom.xml" --batch-mode --no-transfer-progress -Dsward.hostOnly %*
exit /b %ERRORLEVEL%
