<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- The root pom's parent, and not its child, so that importing this brings in no other project's versions. -->
  <groupId>dev.sward</groupId>
  <artifactId>sward-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>sward-bom</name>
  <description>The versions of Sward's libraries.</description>
  <url>${sward.url}</url>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <developers>
    <developer>
      <name>${sward.developer}</name>
      <url>${sward.url}</url>
    </developer>
  </developers>

  <scm child.scm.url.inherit.append.path="false" child.scm.connection.inherit.append.path="false">
    <url>${sward.url}</url>
    <connection>scm:git:${sward.git}</connection>
  </scm>

  <properties>
    <!-- A publisher gives these three, and the profile "publish" writes them in: see docs/install.md. -->
    <sward.url/>
    <sward.git/>
    <sward.developer/>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.sward</groupId>
        <artifactId>sward-webgpu-natives</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sward</groupId>
        <artifactId>sward-webgpu-raw</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sward</groupId>
        <artifactId>sward-webgpu</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sward</groupId>
        <artifactId>sward-webgpu-glfw</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.sward</groupId>
        <artifactId>sward-wgsl</artifactId>
        <version>${project.version}</version>
      </dependency>

      <dependency><groupId>dev.sward</groupId><artifactId>sward-webgpu-natives</artifactId><version>${project.version}</version><classifier>linux-x64</classifier></dependency>
      <dependency><groupId>dev.sward</groupId><artifactId>sward-webgpu-natives</artifactId><version>${project.version}</version><classifier>linux-arm64</classifier></dependency>
      <dependency><groupId>dev.sward</groupId><artifactId>sward-webgpu-natives</artifactId><version>${project.version}</version><classifier>macos-x64</classifier></dependency>
      <dependency><groupId>dev.sward</groupId><artifactId>sward-webgpu-natives</artifactId><version>${project.version}</version><classifier>macos-arm64</classifier></dependency>
      <dependency><groupId>dev.sward</groupId><artifactId>sward-webgpu-natives</artifactId><version>${project.version}</version><classifier>windows-x64</classifier></dependency>
      <dependency><groupId>dev.sward</groupId><artifactId>sward-webgpu-natives</artifactId><version>${project.version}</version><classifier>windows-arm64</classifier></dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <!-- "mvn spotless:apply" needs every module to know the plugin. -->
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>publish</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-enforcer-plugin</artifactId>
            <version>3.6.2</version>
            <inherited>false</inherited>
            <executions>
              <execution>
                <goals>
                  <goal>enforce</goal>
                </goals>
                <configuration>
                  <rules>
                    <requireJavaVersion>
                      <version>[25,)</version>
                      <message>Run Maven on JDK 25: an older one builds no Javadoc, and other bytes each time.</message>
                    </requireJavaVersion>
                    <requireProperty>
                      <property>sward.url</property>
                      <regex>.+</regex>
                      <regexMessage>Give -Dsward.url, the project's home page.</regexMessage>
                    </requireProperty>
                    <requireProperty>
                      <property>sward.git</property>
                      <regex>.+</regex>
                      <regexMessage>Give -Dsward.git, the address to clone it from.</regexMessage>
                    </requireProperty>
                    <requireProperty>
                      <property>sward.developer</property>
                      <regex>.+</regex>
                      <regexMessage>Give -Dsward.developer, the name of who publishes it.</regexMessage>
                    </requireProperty>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <!-- Maven publishes a pom as it is written. The other poms inherit from this one, so only it is filled in. -->
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>flatten-maven-plugin</artifactId>
            <version>1.8.0</version>
            <inherited>false</inherited>
            <executions>
              <execution>
                <phase>process-resources</phase>
                <goals>
                  <goal>flatten</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}</outputDirectory>
                  <updatePomFile>true</updatePomFile>
                  <flattenMode>bom</flattenMode>
                  <pomElements>
                    <properties>remove</properties>
                  </pomElements>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>sign</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-gpg-plugin</artifactId>
            <version>3.2.8</version>
            <executions>
              <execution>
                <goals>
                  <goal>sign</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
