package dev.sward.webgpu;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the module-scope variables that each entry point of valid WGSL uses, for the checks that wgpu leaves out. */
final class EntryPoints {
    // Java's \v is WGSL's set of line breaks. Past ASCII, whatever is not blank is part of a name.
    private static final Pattern TOKEN =
            Pattern.compile("//\\V*|/\\*|[\\w\\P{ASCII}&&[^\\v\\x{200E}\\x{200F}]]+|\\p{Punct}");
    private static final Pattern COMMENT_BRACKET = Pattern.compile("/\\*|\\*/");
    private static final Set<String> DECLARING = Set.of("let", "var", "const");
    private static final Set<String> QUALIFYING = Set.of(".", "@");

    /** A function: its attributes, and the module-scope names that it mentions. */
    private record Function(String name, Set<String> attributes, Set<String> mentions) {}

    private final Map<String, Function> functions = new HashMap<>();
    private final Map<String, String> addressSpaces = new HashMap<>();

    EntryPoints(String wgsl) {
        List<String> tokens = tokens(wgsl);
        for (int i = 0; i + 2 < tokens.size(); i++) {
            if (tokens.get(i).equals("var")
                    && tokens.get(i + 1).equals("<")
                    && !tokens.get(i + 2).equals("function")) {
                addressSpaces.put(tokens.get(declaredAt(tokens, i)), tokens.get(i + 2));
            }
        }
        functions(tokens).forEach(function -> functions.put(function.name, function));
    }

    /** Counts the variables in an address space that an entry point uses. An empty name is the stage's only one. */
    long count(ShaderStage stage, String entryPoint, String addressSpace) {
        Deque<String> waiting = new ArrayDeque<>();
        functions.values().stream()
                .filter(function -> function.attributes.contains(stage.name().toLowerCase(Locale.ROOT)))
                .map(Function::name)
                .filter(name -> entryPoint.isEmpty() || entryPoint.equals(name))
                .limit(1)
                .forEach(waiting::add);
        Set<String> reached = new HashSet<>();
        while (!waiting.isEmpty()) {
            String name = waiting.pop();
            Function function = functions.get(name);
            if (reached.add(name) && function != null) {
                waiting.addAll(function.mentions);
            }
        }
        return reached.stream()
                .filter(name -> addressSpace.equals(addressSpaces.get(name)))
                .count();
    }

    private static List<String> tokens(String wgsl) {
        List<String> tokens = new ArrayList<>();
        Matcher token = TOKEN.matcher(wgsl);
        int at = 0;
        while (token.find(at)) {
            at = token.end();
            if (token.group().equals("/*")) {
                at = endOfComment(wgsl, at);
            } else if (!token.group().startsWith("//")) {
                tokens.add(token.group());
            }
        }
        return tokens;
    }

    private static int endOfComment(String wgsl, int from) {
        Matcher bracket = COMMENT_BRACKET.matcher(wgsl).region(from, wgsl.length());
        int depth = 1;
        while (depth > 0 && bracket.find()) {
            depth += bracket.group().equals("/*") ? 1 : -1;
        }
        return depth == 0 ? bracket.end() : wgsl.length();
    }

    /** Where the name is that a keyword declares: next, or after a template list. */
    private static int declaredAt(List<String> tokens, int keyword) {
        List<String> rest = tokens.subList(keyword + 1, tokens.size());
        return keyword + 1 + (rest.getFirst().equals("<") ? rest.indexOf(">") + 1 : 0);
    }

    private static List<Function> functions(List<String> tokens) {
        List<Function> functions = new ArrayList<>();
        Set<String> attributes = new HashSet<>();
        for (int i = 1; i < tokens.size(); i++) {
            if (tokens.get(i - 1).equals("@")) {
                attributes.add(tokens.get(i));
            } else if (tokens.get(i - 1).equals("fn")) {
                int end = endOfBody(tokens, i);
                functions.add(new Function(tokens.get(i), attributes, mentions(tokens.subList(i, end))));
                attributes = new HashSet<>();
                i = end;
            }
        }
        return functions;
    }

    private static int endOfBody(List<String> tokens, int from) {
        int depth = 0;
        for (int i = from; i < tokens.size(); i++) {
            if (tokens.get(i).equals("{")) {
                depth++;
            } else if (tokens.get(i).equals("}") && --depth == 0) {
                return i;
            }
        }
        return tokens.size();
    }

    /** Takes a function from its name on, and leaves out each name where a parameter or a local hides it. */
    private static Set<String> mentions(List<String> function) {
        Set<String> names = new HashSet<>();
        Deque<Set<String>> scopes = new ArrayDeque<>(List.of(new HashSet<>()));
        // The header of a function or of a for loop shares the scope of its body.
        boolean inHeader = true;
        // A local hides nothing from its own initializer.
        String declaring = "";
        for (int i = 1; i + 1 < function.size(); i++) {
            String token = function.get(i);
            if (DECLARING.contains(token)) {
                i = declaredAt(function, i);
                declaring = function.get(i);
            } else if (token.equals(";")) {
                scopes.element().add(declaring);
                declaring = "";
            } else if (token.equals("for") || token.equals("{")) {
                if (!inHeader) {
                    scopes.push(new HashSet<>());
                }
                inHeader = token.equals("for");
            } else if (token.equals("}")) {
                scopes.pop();
            } else if (inHeader && function.get(i + 1).equals(":")) {
                scopes.element().add(token);
            } else if (!QUALIFYING.contains(function.get(i - 1))
                    && scopes.stream().noneMatch(scope -> scope.contains(token))) {
                names.add(token);
            }
        }
        return names;
    }
}
