import pickle
import zlib

import pytest
from sage.misc.persist import dumps, load, loads, save

from sage_monoids.k_knuth._census_kernel import Level
from sage_monoids.k_knuth.census import KKnuthCensus

# KKnuthCensus(4), as format 1 has it.
SAVED = bytes.fromhex(
    "789c858f4953c24014840744d028ee2bee3b6e28eefb867bd4c33be562513146a190c426e168955efc57fe157f8b"
    "f362694849956fe690f775574ffa356c38faa3992dda969dbf7752856cc12abbb994615a4ed9515495b7ccf70231"
    "fd86d00bc2492d2a8478b04b45dd458d1ad222722de956011135a2297279d64b6edecddb9683da5b449346d6b0ef"
    "4dc3514c8b3f14c4b490b409d479514fba9bb7d2a87f874268c8f1896961e1391a7312c7094d95b099610ba1d583"
    "11f13d6863dc4ee8f09d9d8cba08dd1245c5cfa087712f21110ce863dc4f18f00306190d11868301238c4709635e"
    "409df007e32c4d10262b93a7182609d3127688ea831936cd12e6fce7e719a5080b123505ed31292fb29c262c05ff"
    "6e99f10a6155e244b5a7e2bfd635b6ae1336fe16d964698bb05d596487e12e61af7a91785c5eecb3e98070e81739"
    "6294211c572f72c2f229e12c58e49cf105e1f2ff222a5baf08d7a6d7c2c89946c129177173f971f5b957be4b7d01"
    "6dfd8e44"
)


def stored(n=4, **changes):
    """Return the saved form of a census, with some of its data changed."""

    class Changed:
        def __reduce__(self):
            state = KKnuthCensus(n).__getstate__() | changes
            return KKnuthCensus.__new__, (KKnuthCensus,), state

    return dumps(Changed())


def with_partition(text):
    """Return a saved census with another last set partition, and a checksum to match."""
    partitions = [*KKnuthCensus(4).__getstate__()["partitions"][:-1], text]
    return stored(partitions=partitions, checksum=zlib.crc32(b"".join(partitions)))


@pytest.mark.parametrize("n", [0, 1, 5])
def test_save_and_load(n, tmp_path):
    census = KKnuthCensus(n)
    save(census, str(tmp_path / "census"))
    for copy in (
        load(str(tmp_path / "census")),
        KKnuthCensus.load(tmp_path / "census"),
        KKnuthCensus.load(str(tmp_path / "census.sobj")),
        pickle.loads(pickle.dumps(census)),
    ):
        assert copy == census and hash(copy) == hash(census)
        assert copy.classes().list() == census.classes().list()


def test_long_distances_survive():
    census = KKnuthCensus(7)
    copy = loads(dumps(census))
    assert copy.__getstate__() == census.__getstate__()
    assert copy.class_sizes() == census.class_sizes()


def test_loading_computes_nothing(monkeypatch):
    data = dumps(KKnuthCensus(5))
    monkeypatch.delattr("sage_monoids.k_knuth.census.next_level")
    assert loads(data).table_row() == (849, 620, 459)


def test_format_1_stays_readable():
    assert loads(SAVED).classes().list() == KKnuthCensus(4).classes().list()


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"format": 2}, "saved in format 2.*upgrade"),
        ({"format": None}, "damaged: its format is None"),
        ({"rank": 3}, "damaged: it does not hold 14 set partitions"),
        ({"rank": 10**9}, "damaged: its number of letters"),
        ({"partitions": [None] * 30}, "damaged: it does not hold 30 set partitions"),
        ({"checksum": 0}, "damaged: its checksum"),
    ],
)
def test_damaged_or_newer_data(changes, message, tmp_path):
    path = tmp_path / "census.sobj"
    path.write_bytes(stored(**changes))
    for reader in load, KKnuthCensus.load:
        with pytest.raises(ValueError, match=message):
            reader(str(path))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (b"", "cut short"),
        (b"\xff" * 99, "cut short"),
        (b"\x01" * 99, "missing element"),
        (bytes(99), "too long"),
    ],
)
def test_impossible_set_partitions(text, message):
    with pytest.raises(ValueError, match=f"damaged: .*{message}"):
        loads(with_partition(text))


def test_damaged_files(tmp_path):
    path = tmp_path / "census.sobj"
    flipped = [SAVED[:i] + bytes([SAVED[i] ^ 0x10]) + SAVED[i + 1 :] for i in range(2, 150, 7)]
    for data in b"", b"87 79 71\n", SAVED[:-9], SAVED[9:], *flipped:
        path.write_bytes(data)
        with pytest.raises(ValueError, match=r"census\.sobj is damaged"):
            KKnuthCensus.load(path)
    path.write_bytes(dumps([87, 79, 71]))
    with pytest.raises(ValueError, match=r"holds \[87, 79, 71\], which is not a census"):
        KKnuthCensus.load(path)
    with pytest.raises(FileNotFoundError):
        KKnuthCensus.load(tmp_path / "absent")


def test_the_kernel_refuses_calls_out_of_turn():
    level = Level(Level())
    for call in (
        level.finish,
        level.cardinality,
        lambda: level.solve(1),
        lambda: level.solve(2),
        lambda: level.number((1,)),
        lambda: level.impose([((1,), (2,))]),
        lambda: Level(level),
    ):
        with pytest.raises(ValueError):
            call()
