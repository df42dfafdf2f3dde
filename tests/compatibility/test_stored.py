"""What a release stored opens whole. Each folder format* holds one release's fixtures."""

import copy
import dataclasses
import json
import math
import pickle
import subprocess
from pathlib import Path

import numpy as np
import pytest
import stored
from matplotlib.figure import Figure

import noncross

HERE = Path(__file__).parent


@pytest.fixture(scope="module", params=sorted(HERE.glob("format*")), ids=lambda path: path.name)
def folder(request):
    return request.param


@pytest.fixture(scope="module")
def old(folder):
    return pickle.loads((folder / "results.pickle").read_bytes())


@pytest.fixture(scope="module")
def fresh():
    return stored.results()


def same(old, new):
    exact = old is None or isinstance(old, str) or callable(old)
    if isinstance(old, list | np.ndarray) and any(isinstance(x, str) for x in old):
        return list(old) == list(new)
    return old == new if exact else old == pytest.approx(new, rel=1e-9, abs=0)


def picture(band):
    figure = Figure(figsize=(3, 2))
    ax = band.plot(figure.subplots())
    figure.draw_without_rendering()
    paths = [path for shape in ax.collections for path in shape.get_paths()]
    return np.vstack([path.vertices for path in paths] + [line.get_xydata() for line in ax.lines])


def test_results_keep_their_class_and_values_and_have_every_field(old, fresh):
    for name, result in old.items():
        assert type(result) is type(fresh[name])
        if name == "bounds":
            assert all(same(*sides) for sides in zip(result, fresh[name], strict=True))
            continue
        if name == "omnibus":
            assert result == fresh[name]
            again = noncross.gof_test(stored.DATA, "norm", statistic=result)
            assert same(again.pvalue, old["omnibus test"].pvalue)
            continue
        for opened in (result, copy.copy(result), pickle.loads(pickle.dumps(result))):
            assert repr(opened) == repr(dataclasses.replace(opened))
            assert dataclasses.asdict(opened).keys() == dataclasses.asdict(fresh[name]).keys()
        # A field that is newer than the fixture is right, or says that it is not known.
        for field, value in dataclasses.asdict(result).items():
            unknown = value is None or (isinstance(value, float) and math.isnan(value))
            if name != "info" and not unknown:
                assert same(value, getattr(fresh[name], field)), (name, field)


def test_a_test_prints_unpacks_and_compares(old):
    result = old["test"]
    statistic, pvalue = result
    assert same(noncross.pvalue(statistic, result.n, result.statistic_name), pvalue)
    assert str(pvalue)[:5] in str(result)
    assert result == copy.copy(result)
    assert len({result, copy.copy(result)}) == 1


def test_tables_print_and_convert_with_their_columns_first(old, fresh):
    for name in (name for name in old if name.endswith("table")):
        frame, new = old[name].to_frame(), fresh[name].to_frame()
        assert list(frame.index) == list(stored.SETS)
        assert list(frame.columns) == list(new.columns)[: len(frame.columns)]
        assert same(frame["pvalue"].to_numpy(), new["pvalue"].to_numpy())
        assert "second" in repr(old[name])


@pytest.mark.parametrize("name", ["band", "open band", "custom band", "ecdf band"])
def test_bands_convert_and_plot_as_new_ones_do(name, old, fresh):
    assert same(old[name].to_frame().to_numpy(), fresh[name].to_frame().to_numpy())
    assert same(picture(old[name]), picture(fresh[name]))


def test_bounds_and_custom_statistics_can_be_used_again(old):
    assert same(noncross.ncprob(old["band"].lower, old["band"].upper), 0.95)
    assert same(noncross.ncprob(*old["bounds"]), 1 - noncross.pvalue(0.4, 4))
    for custom in (old["custom"], old["custom without inverse"]):
        assert same(noncross.pvalue(old["custom band"].threshold, 5, custom), 0.05)
        assert same(noncross.band(5, statistic=custom).lower, old["custom band"].lower)


def test_what_r_saved_opens_whole(folder):
    command = ["Rscript", HERE / "stored.R", "check", folder]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr


def test_commands_read_the_old_bounds_files_and_print_what_they_did(folder):
    for command, output in json.loads((folder / "outputs.json").read_text()).items():
        assert same(float(output), float(stored.output_of(command, folder))), command


def test_a_band_is_written_as_it_was(folder):
    old = (folder / "band.csv").read_text().splitlines()
    new = stored.output_of(stored.WRITERS["band.csv"], folder).splitlines()
    assert old[0] == new[0]
    assert same(np.loadtxt(old[1:], delimiter=","), np.loadtxt(new[1:], delimiter=","))
