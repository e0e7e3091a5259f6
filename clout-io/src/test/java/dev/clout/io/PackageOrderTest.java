package dev.clout.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
    private static final Pattern DEPENDENCY = Pattern.compile("dev\\.clout\\.(io\\S*) +-> dev\\.clout\\.(io\\S*)");

    @Test
    void importsRunOneWay() throws URISyntaxException {
        assertThat(dependencies())
                .isEqualTo(Map.of(
                        "io", Set.of("io.format", "io.tabular", "io.assembly", "io.text"),
                        "io.format", Set.of("io.assembly", "io.text"),
                        "io.tabular", Set.of("io.assembly", "io.text"),
                        "io.assembly", Set.of("io.text")));
    }

    /** For each package that uses others of this module, which they are. */
    private static Map<String, Set<String>> dependencies() throws URISyntaxException {
        Path classes = Path.of(GraphFiles.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output);
        // Starting below the module descriptor spares jdeps from resolving the required modules.
        int status = ToolProvider.findFirst("jdeps")
                .orElseThrow()
                .run(writer, writer, "-verbose:package", classes.resolve("dev").toString());
        assertThat(status).as(output.toString()).isZero();
        Map<String, Set<String>> dependencies = new TreeMap<>();
        for (Matcher found = DEPENDENCY.matcher(output.toString()); found.find(); ) {
            dependencies
                    .computeIfAbsent(found.group(1), from -> new TreeSet<>())
                    .add(found.group(2));
        }
        return dependencies;
    }
}
