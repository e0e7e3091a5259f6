"""Puts the Java library into the package. In a clone Maven builds it; a source archive has it already."""
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
PACKAGE = HERE / "src" / "clout"


def bundle_jar() -> None:
    if not (ROOT / "clout-cli" / "pom.xml").is_file():
        if not (PACKAGE / "clout.jar").is_file():
            raise SystemExit("clout: the Java sources are not beside this folder. Install from a whole clone.")
        return
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("clout: building needs Maven and JDK 17 or later, and mvn is not on the PATH.")
    goal = ["-B", "-q", "-pl", "clout-cli", "-am", "-Dmaven.test.skip=true", "-Dquick", "package"]
    if subprocess.run([maven, *goal], cwd=ROOT).returncode != 0:
        raise SystemExit("clout: Maven could not build the jar, for the reason above. It needs JDK 17 or later.")
    for file in ("clout-cli/target/clout.jar", "LICENSE", "NOTICE"):
        shutil.copy(ROOT / file, PACKAGE)


class BuildWithJar(build_py):
    def run(self) -> None:
        bundle_jar()
        super().run()


class SourcesWithJar(sdist):
    def run(self) -> None:
        bundle_jar()
        super().run()


setup(cmdclass={"build_py": BuildWithJar, "sdist": SourcesWithJar})
