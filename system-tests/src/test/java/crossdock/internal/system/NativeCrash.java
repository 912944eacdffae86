package crossdock.internal.system;

import crossdock.internal.model.rules.ProblemData;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.bytebuddy.agent.builder.AgentBuilder;
import net.bytebuddy.asm.Advice;
import net.bytebuddy.matcher.ElementMatchers;

/** An agent that gives CP-SAT a defect: any model of one site takes the JVM down with a real segmentation fault. */
public final class NativeCrash {
    static final String SITE = "poison";

    private NativeCrash() {}

    /** The JVM option for it. */
    static String option(Path folder) throws IOException {
        Path jar = folder.resolve("native-crash.jar");
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", NativeCrash.class.getName());
        manifest.getMainAttributes()
                .putValue(
                        "Class-Path",
                        Stream.of(NativeCrash.class, Advice.class)
                                .map(type -> type.getProtectionDomain()
                                        .getCodeSource()
                                        .getLocation()
                                        .toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return "-javaagent:" + jar;
    }

    public static void premain(String arguments, Instrumentation instrumentation) {
        new AgentBuilder.Default()
                .ignore(ElementMatchers.not(ElementMatchers.named("crossdock.internal.solver.exact.CpSat")))
                .type(ElementMatchers.any())
                .transform((type, description, loader, module, domain) ->
                        type.visit(Advice.to(Defect.class).on(ElementMatchers.named("solve"))))
                .installOn(instrumentation);
    }

    /** Copied into the beginning of the solve. */
    static final class Defect {
        private Defect() {}

        @Advice.OnMethodEnter
        static void strike(@Advice.FieldValue("data") Object data) throws ReflectiveOperationException {
            if (((ProblemData) data).problem().site().id().equals(SITE)) {
                Class<?> unsafe = Class.forName("sun.misc.Unsafe");
                java.lang.reflect.Field instance = unsafe.getDeclaredField("theUnsafe");
                instance.setAccessible(true);
                unsafe.getMethod("putAddress", long.class, long.class).invoke(instance.get(null), 0L, 0L);
            }
        }
    }
}
