"""Children that are forked after Java started. The conformance table also runs in one."""

import os
import subprocess
import sys
import textwrap

import pytest

pytestmark = pytest.mark.skipif(not os.path.isdir("/proc/self/task"), reason="needs /proc")

PRELUDE = """
import gc, os, signal, sys, threading, time
from pathlib import Path
import jpype, numpy as np, pytest

def in_child(work):
    "Run the work in a child that ends as a script does, and require that it succeeds."
    if (pid := os.fork()) == 0:
        signal.alarm(30)
        work()
        sys.exit()
    assert os.waitpid(pid, 0)[1] == 0

def java_pid():
    lists = Path("/proc/self/task").glob("*/children")
    [pid] = " ".join(path.read_text() for path in lists).split()
    return int(pid)

def state(pid):
    "The state of a process and the clock ticks that it has used."
    try:
        fields = Path(f"/proc/{pid}/stat").read_text().split()
    except OSError:
        return "Z", 0
    return fields[2], int(fields[13])

def wait_until(condition):
    deadline = time.monotonic() + 10
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)

def hours():
    noncross.threshold([0.05] * 10**4, 10**6, "mn")
"""


def run(code, options=""):
    """What a script prints. It has a process group of its own, and must print no error."""
    flags = ["-W", "error", "-W", "ignore:This process"]
    done = subprocess.run(
        [sys.executable, *flags, "-c", PRELUDE + textwrap.dedent(code)],
        env={**os.environ, "NONCROSS_JAVA_OPTIONS": options},
        capture_output=True,
        text=True,
        timeout=120,
        check=False,
        start_new_session=True,
    )
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def test_a_child_that_never_calls_runs_and_exits_even_if_forked_in_a_pause_of_the_jvm():
    run("""
        import noncross
        gc.disable()
        noncross.gof_test(np.arange(1, 10) / 10, lambda t: np.clip(t, 0, 1))

        def make_lists():
            gc.enable()
            inherited.clear()
            lists = [[k] * 100 for k in range(10**5)]
            gc.collect()

        def pause_java():
            while not done.wait(0.001):
                system.gc()

        system, done = jpype.JClass("java.lang.System"), threading.Event()
        thread = threading.Thread(target=pause_java, daemon=True)
        thread.start()
        inherited = [jpype.JClass("java.lang.Object")()]
        for _ in range(4):
            time.sleep(0.02)
            in_child(make_lists)
        done.set()
        thread.join()
    """)


def test_calls_work_in_children_grandchildren_and_threads_with_the_users_settings():
    # The JVM writes its log on standard output.
    run(
        """
        import noncross
        from concurrent.futures import ThreadPoolExecutor
        noncross.set_threads(3)
        x = (np.arange(1, 50001) / 50001) ** 1.01

        def work(_=None):
            with pytest.raises(ZeroDivisionError):
                noncross.gof_test(x, lambda t: 1 / 0)
            nested = noncross.gof_test(x, lambda t: np.clip(t, 0, 1) * noncross.ncprob([0.0]))
            return nested.pvalue, noncross.band(5000).lower.tolist(), noncross.engine_info()

        def check():
            assert work() == expected

        def child():
            check()
            java = java_pid()
            in_child(check)
            with pytest.raises(MemoryError, match="limited to 6. MB"):
                noncross.ncprob(np.zeros(10**7))
            with ThreadPoolExecutor(4) as pool:
                assert list(pool.map(work, range(8))) == [expected] * 8
            assert java_pid() == java

        expected = work()
        in_child(child)
        """,
        options="-Xmx64m -Xlog:gc",
    )


def test_a_childs_java_survives_ctrl_c_and_is_replaced_when_it_dies():
    # Another package starts Java, and the fork comes before the import.
    run("""
        jpype.startJVM("--enable-native-access=ALL-UNNAMED", interrupt=False)

        def is_idle(pid):
            before = state(pid)[1]
            time.sleep(0.2)
            return state(pid)[1] - before < 2

        def child():
            global noncross
            gc.disable()
            import noncross
            os.setpgid(0, 0)
            signal.signal(signal.SIGINT, signal.default_int_handler)
            os.environ["NONCROSS_JAVA_OPTIONS"] = "-Xmx1k"
            with pytest.raises(RuntimeError, match="NONCROSS_JAVA_OPTIONS, which is -Xmx1k"):
                noncross.ncprob([0.25])
            del os.environ["NONCROSS_JAVA_OPTIONS"]
            assert noncross.ncprob([0.25]) == 0.75
            java = java_pid()

            threading.Timer(0.5, os.killpg, (os.getpid(), signal.SIGINT)).start()
            with pytest.raises(KeyboardInterrupt):
                hours()
            wait_until(lambda: is_idle(java))
            assert (noncross.ncprob([0.25]), java_pid()) == (0.75, java)

            threading.Timer(0.3, os.kill, (java, signal.SIGKILL)).start()
            with pytest.raises(RuntimeError, match="has ended"):
                hours()
            assert noncross.ncprob([0.25]) == 0.75

        in_child(child)
    """)


def test_a_childs_java_ends_when_the_child_is_killed_though_its_pipes_stay_open():
    # The fork comes while another thread is starting Java.
    run("""
        import noncross
        starting = threading.Event()
        find_home = noncross._java.find_home
        noncross._java.find_home = lambda: starting.set() or find_home()
        threading.Thread(target=noncross.ncprob, args=([0.5],)).start()
        starting.wait()
        report, reporter = os.pipe()
        if (child := os.fork()) == 0:
            noncross.ncprob([0.25])
            os.write(reporter, b"%d" % java_pid())
            hours()
        os.close(reporter)
        java = int(os.read(report, 20))
        with open(f"/proc/{java}/fd/0", "wb"):
            time.sleep(0.3)
            assert state(java)[0] != "Z"
            os.kill(child, signal.SIGKILL)
            wait_until(lambda: state(java)[0] == "Z")
        assert not list(Path("/tmp").glob(f"hsperfdata_*/{java}"))
    """)
