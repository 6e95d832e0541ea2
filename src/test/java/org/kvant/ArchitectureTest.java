package org.kvant;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import java.util.Set;
import org.kvant.reward.MonthResult;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.measure.Replays;
import org.kvant.service.result.MonthView;
import org.kvant.service.result.Months;

@AnalyzeClasses(packages = "org.kvant", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
    private static final String[] ENGINE = {
        "org.kvant.market..",
        "org.kvant.event..",
        "org.kvant.program..",
        "org.kvant.obligation..",
        "org.kvant.replay..",
        "org.kvant.reward.."
    };
    private static final Set<String> CLOCK_READS = Set.of("now", "currentTimeMillis", "nanoTime");

    @ArchTest
    static final ArchRule NO_CYCLES =
            slices().matching("org.kvant.(**)").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule ENGINE_KNOWS_NO_HTTP_SQL_OR_FILES = noClasses()
            .that()
            .resideInAnyPackage(ENGINE)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                    "io.javalin..",
                    "java.net..",
                    "java.sql..",
                    "org.jdbi..",
                    "java.nio.file..",
                    "org.kvant.input..",
                    "org.kvant.tape..",
                    "org.kvant.table..",
                    "org.kvant.report..",
                    "org.kvant.reference..",
                    "org.kvant.store..",
                    "org.kvant.service..",
                    "org.kvant.web..",
                    "org.kvant.cli..");

    @ArchTest
    static final ArchRule ENGINE_READS_NO_CLOCK = noClasses()
            .that()
            .resideInAnyPackage(ENGINE)
            .should()
            .callMethodWhere(DescribedPredicate.describe(
                    "reads the clock", (JavaMethodCall call) -> CLOCK_READS.contains(call.getName())));

    @ArchTest
    static final ArchRule ONLY_THE_STORE_SPEAKS_SQL = noClasses()
            .that()
            .resideOutsideOfPackage("org.kvant.store..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("java.sql..", "org.jdbi..");

    @ArchTest
    static final ArchRule ONLY_THE_WEB_SPEAKS_HTTP = noClasses()
            .that()
            .resideOutsideOfPackage("org.kvant.web..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage("io.javalin..");

    @ArchTest
    static final ArchRule PAGES_GET_NO_VIEW_OF_ALL_FIRMS = noClasses()
            .that()
            .resideInAPackage("org.kvant.web..")
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(Months.class, MonthView.class, MonthResult.class, Exchanges.class, Replays.class);

    @ArchTest
    static final ArchRule ONLY_THE_WIRING_MAKES_STORES = noClasses()
            .that()
            .resideOutsideOfPackage("org.kvant.app..")
            .should()
            .callConstructorWhere(DescribedPredicate.describe(
                    "makes a store", (JavaConstructorCall call) -> isStore(call.getTargetOwner())));

    @ArchTest
    static final ArchRule A_CLASS_HAS_FEW_COLLABORATORS = constructors()
            .that()
            .areDeclaredInClassesThat()
            .resideInAnyPackage("org.kvant.service..", "org.kvant.web..")
            .should(ArchCondition.from(DescribedPredicate.describe(
                    "take at most six stores and services",
                    (JavaConstructor constructor) -> constructor.getRawParameterTypes().stream()
                                    .filter(ArchitectureTest::isBuiltByTheWiring)
                                    .count()
                            <= 6)));

    private static boolean isStore(JavaClass type) {
        return type.getPackageName().startsWith("org.kvant.store")
                && type.getSimpleName().endsWith("Store");
    }

    private static boolean isBuiltByTheWiring(JavaClass type) {
        return type.getName().startsWith("org.kvant.")
                && type.getConstructorCallsToSelf().stream()
                        .anyMatch(call -> call.getOriginOwner().getPackageName().equals("org.kvant.app"));
    }
}
