"""``python -m sage_monoids``."""

import subprocess
import sys

import pytest

from sage_monoids import __version__
from sage_monoids.reproduce.command import main
from sage_monoids.reproduce.report import PAPERS
from sage_monoids.reproduce.result import Result


def test_the_published_results_are_reproduced(capsys):
    assert main([]) == 0
    output = capsys.readouterr().out
    assert output.startswith(f"sage_monoids {__version__}, ")
    assert "3705075" in output
    assert "MISMATCH" not in output


def test_a_mismatch_is_shown_and_fails(capsys, monkeypatch):
    for title in PAPERS:
        monkeypatch.setitem(PAPERS, title, lambda: [Result("[X], Table 1", "a count", 4, 5)])
    assert main([]) == 1
    assert "MISMATCH  [X], Table 1: a count: published 4, computed 5" in capsys.readouterr().out


@pytest.mark.parametrize("arguments", [["31232"], ["cabcb"], ["--rank", "3", "312", "32"]])
def test_a_word_in_every_monoid(capsys, arguments):
    assert main(arguments) == 0
    output = capsys.readouterr().out
    assert output.count("normal form") == 5
    assert "Plactic monoid of rank 3\n  normal form 33122" in output


@pytest.mark.parametrize("word", ["[]", "[1000000000]", "1000000,1"])
def test_extreme_words(capsys, word):
    assert main([word]) == 0
    assert capsys.readouterr().out.count("normal form") == 5


@pytest.mark.parametrize(
    "arguments", [["102"], ["2x1"], ["-1"], ["1.5"], ["--rank", "2", "3"], ["--rank", "0", "1"]]
)
def test_a_bad_word_gets_one_line(capsys, arguments):
    with pytest.raises(SystemExit) as stop:
        main(arguments)
    output = capsys.readouterr()
    assert (stop.value.code, output.out, output.err.count("\n")) == (2, "", 1)


def test_as_a_program():
    run = subprocess.run(
        [sys.executable, "-m", "sage_monoids", "0"], capture_output=True, text=True
    )
    assert run.returncode == 2
    assert run.stderr.startswith("sage_monoids: the letter 0")
