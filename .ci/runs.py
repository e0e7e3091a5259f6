"""Runs one command line on one build."""
import json
import shlex
import subprocess
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile


@dataclass(frozen=True)
class Result:
    """What a run left behind. The output is the file given to -o, or else standard output."""

    build: "Build"
    case: "Case"
    code: int
    output: str
    stdout_beside_file: str
    notes: str


@dataclass(frozen=True)
class Case:
    """A line of a list in released/."""

    code: int
    comparison: str
    words: list[str]
    stdin: str | None

    @staticmethod
    def parse(line: str) -> "Case":
        code, comparison, *words = shlex.split(line)
        if words[-2:-1] == ["<"]:
            return Case(int(code), comparison, words[:-2], words[-1])
        return Case(int(code), comparison, words, None)

    def value_of(self, *flags: str) -> str | None:
        return next((value for flag, value in zip(self.words, self.words[1:]) if flag in flags), None)


@dataclass(frozen=True)
class Build:
    """A built tree, and the folder in which it runs."""

    root: Path
    folder: Path

    def run(self, case: Case) -> Result:
        jar = self.root / "clout-cli/target/clout.jar"
        process = subprocess.run(
            ["java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", str(jar), *case.words],
            cwd=self.folder,
            input=(self.folder / case.stdin).read_bytes() if case.stdin else b"",
            capture_output=True,
            timeout=120,
        )
        stdout, notes = process.stdout.decode(), process.stderr.decode(errors="replace")
        name = case.value_of("-o", "--output")
        if name is None:
            return Result(self, case, process.returncode, stdout, "", notes)
        file = self.folder / name
        return Result(self, case, process.returncode, text_of(file) if file.exists() else "", stdout, notes)

    def ask(self, *words: str) -> str:
        return self.run(Case(0, "text", list(words), None)).output


def text_of(file: Path) -> str:
    return json.dumps(sheets_of(file)) if file.suffix == ".xlsx" else file.read_bytes().decode()


def sheets_of(workbook: Path) -> dict[str, object]:
    """Each sheet's place and cells. The cells of "about" are left out, since they hold the version and the notes."""
    with ZipFile(workbook) as archive:
        def find(part: str, tag: str) -> list[ElementTree.Element]:
            return ElementTree.fromstring(archive.read(f"xl/{part}.xml")).findall(f".//{{*}}{tag}")

        strings = ["".join(item.itertext()) for item in find("sharedStrings", "si")]

        def value_of(cell: ElementTree.Element) -> str | float:
            text, kind = "".join(cell.itertext()), cell.get("t", "n")
            return strings[int(text)] if kind == "s" else float(text) if kind == "n" and text else text

        sheets: dict[str, object] = {}
        for place, sheet in enumerate(find("workbook", "sheet"), 1):
            cells = [] if sheet.get("name") == "about" else find(f"worksheets/sheet{place}", "c")
            sheets[sheet.attrib["name"]] = {"place": place, "cells": [[c.get("r"), value_of(c)] for c in cells]}
        return sheets
