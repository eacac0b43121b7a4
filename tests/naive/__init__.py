"""The definitions, written as slowly and as literally as possible, to test the package against."""
