package org.kvant;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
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
            slices().matching("org.kvant.(*)..").should().beFreeOfCycles();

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
                    "org.kvant.report..",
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
            .and()
            .haveSimpleNameNotEndingWith("Features")
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(Months.class, MonthView.class, MonthResult.class, Exchanges.class, Replays.class);
}
