package dev.clout;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.clout.work.WorkLimit;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.clout");

    @Test
    void importsRunOneWay() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void valuesAndTheRunnerKnowNoGame() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.clout.graph", "dev.clout.value", "dev.clout.run")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.clout.game..", "dev.clout.family..")
                .check(CORE);
    }

    @Test
    void gamesKnowNoSearchAndSearchesKnowNoFamily() {
        noClasses()
                .that()
                .resideInAPackage("dev.clout.game..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.clout.search..")
                .check(CORE);
        noClasses()
                .that()
                .resideInAnyPackage("dev.clout.search..", "dev.clout.game")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.clout.family..", "dev.clout.game.*")
                .check(CORE);
    }

    /** An amount of work is a {@link WorkLimit}, in steps, which a test can move. */
    @Test
    void noBareNumberIsAnAmountOfWork() {
        fields().that()
                .haveNameMatching("[A-Z_]*(STEP|WORK|QUICK)[A-Z_]*")
                .should()
                .haveRawType(WorkLimit.class)
                .allowEmptyShould(true)
                .check(CORE);
    }

    @Test
    void nothingReadsFilesOrTheClockOrPrints() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..", "java.time..")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CORE);
    }
}
