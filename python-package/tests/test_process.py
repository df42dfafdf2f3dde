"""How the package behaves in a user's process. Each test starts a new one."""

import importlib.metadata
import os
import shutil
import subprocess
import sys
import textwrap
import zipfile

import pytest
from packaging.requirements import Requirement

from noncross import _java

JAVA_11 = os.environ.get("NONCROSS_TEST_JAVA_11", "")
posix = pytest.mark.skipif(os.name != "posix", reason="needs fork and signals")


def run(code, options="", first="import noncross", **env):
    done = subprocess.run(
        [sys.executable, "-W", "ignore:This process", "-c", first + "\n" + textwrap.dedent(code)],
        env={**os.environ, "NONCROSS_JAVA_OPTIONS": options, **env},
        capture_output=True,
        text=True,
        timeout=120,
        check=False,
    )
    assert done.returncode == 0, done.stderr
    return done


def test_java_starts_silently_at_first_use_and_uses_vectors():
    done = run("""
        import jpype
        assert not jpype.isJVMStarted()
        noncross.ncprob([i / 400 for i in range(200)], method="mn2017")
        assert noncross.engine_info().convolution == "vector"
    """)
    assert (done.stdout, done.stderr) == ("", "")


def test_the_options_for_the_compiler_name_classes_that_exist():
    names = [f"org/noncross/{name.replace('.', '/')}.class" for name in _java._COMPILED_APART]
    with zipfile.ZipFile(_java.JAR) as jar:
        assert set(names) <= set(jar.namelist())


def test_a_jvm_that_another_package_started_gives_the_same_bits_on_the_plain_path():
    report = "print(noncross.engine_info().convolution, noncross.pvalue(1e-5, 30000, 'mn').hex())"
    # The vector loops take over only once they are compiled, which engine_info does not wait for.
    vectors = run(f"""
        import jpype
        noncross.ncprob([0.5])
        path = jpype.JClass("org.noncross.numeric.ConvolutionPath")
        loop = path.class_.getDeclaredField("spread")
        loop.setAccessible(True)
        while loop.get(None).getClass().getSimpleName() != "VectorSpread":
            noncross.pvalue(1e-5, 30000, "mn")
            assert noncross.engine_info().convolution == "vector"
        {report}
    """)
    bits = vectors.stdout.split()[1]
    assert run(f"import jpype; jpype.startJVM(); {report}").stdout.split() == ["plain", bits]


def test_a_job_too_large_for_the_heap_is_refused_with_the_remedy():
    done = run(
        """
        import numpy as np
        bounds = np.zeros(10**7)
        for call in (lambda: noncross.pvalue(0.1, 10**7, "mn"), lambda: noncross.ncprob(bounds)):
            try:
                call()
            except ValueError as error:
                print(error)
        print(noncross.ncprob([0.5]))
        """,
        options="-Xmx64m",
    )
    assert done.stdout.count("NONCROSS_JAVA_OPTIONS=-Xmx1g") == 2
    assert float(done.stdout.split()[-1]) == pytest.approx(0.5)


def test_two_samples_of_a_million_fit_in_64_bytes_a_point():
    run(
        """
        import numpy
        rng = numpy.random.default_rng(1)
        x, y = rng.normal(size=10**6), rng.normal(size=10**6 + 1)
        assert noncross.two_sample_test(x, y).pvalue > 1e-3
        assert noncross.two_sample_test(x.round(2), y.round(2) + 0.1).log_pvalue < -1000
        """,
        options="-Xmx125000k",
    )


@posix
def test_ctrl_c_stops_the_work_and_leaves_no_job_behind():
    run("""
        import jpype, os, pytest, signal, threading, time
        # A job that a shell starts in the background inherits an ignored SIGINT.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        noncross.ncprob([0.5])
        jobs = jpype.JClass("org.noncross.bridge.Bridge").class_.getDeclaredField("JOBS")
        jobs.setAccessible(True)

        def is_at_work():
            stacks = jpype.JClass("java.lang.Thread").getAllStackTraces().values()
            return any("bridge.Job" in str(frame) for stack in stacks for frame in stack)

        def assert_stops():
            with pytest.raises(KeyboardInterrupt):
                noncross.threshold([0.05] * 10**4, 10**6, "mn")  # hours, unless interrupted
            deadline = time.monotonic() + 10
            while is_at_work():
                assert time.monotonic() < deadline
                time.sleep(0.05)
            assert jobs.get(None).isEmpty()

        threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
        assert_stops()
        assert noncross.ncprob([]) == 1

        # The worst moment is just as Java has taken the call.
        transport = noncross._jvm.transport()
        start = transport.start
        transport.start = lambda *call: (start(*call), signal.raise_signal(signal.SIGINT))
        assert_stops()
    """)


@posix
def test_a_forked_child_exits_and_signal_handlers_stay_the_users():
    done = run("""
        import os, signal, sys, time
        signal.signal(signal.SIGTERM, lambda *_: print("handled"))
        noncross.ncprob([0.5])
        if os.fork() == 0:
            sys.exit(7)
        print(os.waitstatus_to_exitcode(os.wait()[1]))
        os.kill(os.getpid(), signal.SIGTERM)
        time.sleep(0.2)
    """)
    assert (done.stdout.split(), done.stderr) == (["7", "handled"], "")


@pytest.mark.parametrize(
    "code",
    [
        """
        from concurrent.futures import ThreadPoolExecutor
        print(*ThreadPoolExecutor(2).map(noncross.ncprob, [[0.25], [0.25]]))
        print(noncross.ncprob([0.25]))
        """,
        """
        import threading
        called = threading.Event()
        def work():
            print(noncross.ncprob([0.25]))
            called.set()
            noncross.threshold([0.05] * 10**5, 10**6, "mn")  # hours
        threading.Thread(target=work, daemon=True).start()
        called.wait()
        """,
        """
        import threading
        def work():
            threading.main_thread().join()
            print(noncross.ncprob([0.25]))
        threading.Thread(target=work).start()
        """,
    ],
    ids=["a pool", "a daemon that is still at work", "a thread that outlives the script"],
)
def test_python_exits_whichever_thread_started_java(code):
    assert {round(float(word), 12) for word in run(code).stdout.split()} == {0.75}


@posix
def test_a_fork_before_java_starts_gets_a_jvm_inside_the_child():
    done = run("""
        import jpype, multiprocessing
        def work():
            return noncross.ncprob([0.25]), jpype.isJVMStarted()
        with multiprocessing.get_context("fork").Pool(1) as pool:
            print(*pool.apply(work), jpype.isJVMStarted())
    """)
    assert done.stdout.split() == ["0.75", "True", "False"]


FAIL_TWICE = """
    for _ in range(2):
        try:
            noncross.ncprob([0.5])
        except RuntimeError as error:
            print(error)
"""


def test_a_call_after_the_shutdown_of_java_is_refused():
    first = "import jpype, noncross; noncross.ncprob([0.5]); jpype.shutdownJVM()"
    assert run(FAIL_TWICE, first=first).stdout.count("Java has been shut down") == 2


@pytest.mark.parametrize("options", ["-Xmx8gb", "--no-such-option", '-Dx="open'])
def test_options_that_cannot_be_used_are_named(options):
    lines = run(FAIL_TWICE, options).stdout.splitlines()
    assert sum("NONCROSS_JAVA_OPTIONS" in line and options in line for line in lines) == 2


@pytest.mark.skipif(not os.path.isdir(JAVA_11), reason="needs NONCROSS_TEST_JAVA_11")
def test_a_real_java_11_is_passed_over_or_gets_the_remedy():
    assert JAVA_11 not in run("print(noncross.engine_info())", JAVA_HOME=JAVA_11).stdout
    only = f"import noncross; j = noncross._java; j._candidates = lambda: [j.Path({JAVA_11!r})]"
    assert run(FAIL_TWICE, first=only).stdout.count("is Java 11. Install Java 17") == 2
    theirs = run(FAIL_TWICE, first="import jpype, noncross; jpype.startJVM()", JAVA_HOME=JAVA_11)
    assert theirs.stdout.count("has started Java 11. Install Java 17") == 2


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere the locale does not spell paths")
def test_a_folder_with_an_accent_works_or_names_the_locale(tmp_path):
    folder = tmp_path / "Jos\u00e9"
    shutil.copytree(_java.JAR.parent, folder / "noncross")
    env = {"PYTHONPATH": str(folder)}
    call = "print(noncross.ncprob([0.25]))"
    assert float(run(call, **env, LC_ALL="C.UTF-8").stdout) == pytest.approx(0.75)
    assert run(FAIL_TWICE, **env, LC_ALL="C").stdout.count("Set LC_ALL=C.UTF-8") == 2


def test_the_jpype_that_refuses_such_a_folder_is_excluded():
    required = map(Requirement, importlib.metadata.requires("noncross"))
    versions = next(each.specifier for each in required if each.name.lower() == "jpype1")
    assert list(versions.filter(["1.5.0", "1.5.1", "1.5.2"])) == ["1.5.0", "1.5.2"]


@pytest.mark.parametrize(("setting", "shown"), [(True, True), (False, False), (None, False)])
def test_the_progress_bar_follows_its_setting(setting, shown):
    done = run(f"""
        noncross._progress._DELAY_SECONDS = 0
        noncross.set_progress({setting})
        noncross.bounds_from_curves(3, lambda t: t - 0.5)
    """)
    assert ("noncross" in done.stderr and "%|" in done.stderr) == shown


def test_the_command_line_passes_on_input_and_status():
    command = [sys.executable, "-m", "noncross", "ecdf1-new", "-"]
    done = subprocess.run(command, input=b"\n0.5,1\n", capture_output=True, check=False)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"0.75\n", b"")
    assert subprocess.run(command, input=b"0.5\n", capture_output=True, check=False).returncode == 2
