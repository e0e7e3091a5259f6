"""Java's start, Ctrl-C and forks, each in an interpreter of its own."""
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest

import clout

REFUSAL = """
    import clout
    try:
        clout.games()
    except clout.JavaError as error:
        print(error)
"""

JOIN = """
    jpype.startJVM(classpath=["/usr/share/java/org.jpype.jar"], convertStrings=True, interrupt=False)
"""


def test_java_starts_on_first_use_in_silence_with_the_heap_asked_for(fresh):
    done = fresh("""
        import clout, jpype, numpy
        assert not jpype.isJVMStarted()
        assert clout.rank(numpy.array([[5, 6], [6, 7]])).index[0] == 6
        assert jpype.JClass("java.lang.Runtime").getRuntime().maxMemory() <= 64 << 20
        for edges in (numpy.arange(4_000_000).reshape(-1, 2), numpy.arange(40_000_000).reshape(-1, 2)):
            try:
                clout.rank(edges)
                raise SystemExit("it fitted")
            except MemoryError as error:
                assert "JAVA_OPTS=-Xmx" in str(error), error
    """, JAVA_OPTS="-Xmx64m")
    assert (done.stdout, done.stderr) == ("", "")


def test_no_java(fresh, tmp_path):
    assert fresh(REFUSAL, JAVA_HOME=str(tmp_path)).stdout == (
        f"JAVA_HOME is {tmp_path}, which holds no Java; install Java 17 or later, or set JAVA_HOME to one.\n"
    )


@pytest.mark.parametrize("version, number", [("1.8.0_392", 8), ("11.0.2", 11)])
def test_an_old_java(fresh, tmp_path, version, number):
    (tmp_path / "lib" / "server").mkdir(parents=True)
    (tmp_path / "lib" / "server" / "libjvm.so").touch()
    (tmp_path / "release").write_text(f'JAVA_VERSION="{version}"\n')
    assert fresh(REFUSAL, JAVA_HOME=str(tmp_path)).stdout == (
        f"Java {number} in {tmp_path} is too old for Clout; install Java 17 or later, or set JAVA_HOME to one.\n"
    )


@pytest.mark.parametrize("start", ["", JOIN], ids=["own", "joined"])
def test_ctrl_c_after_the_bar_shows_stops_the_work(fresh, root, start):
    done = fresh("""
    import io, os, signal, sys, time
    import clout, jpype, networkx
    signal.signal(signal.SIGINT, signal.default_int_handler)
    """ + start + f"""
    class Screen(io.StringIO):
        pressed = False

        def isatty(self):
            return True

        def write(self, text):
            if "%|" in text and not self.pressed:
                self.pressed = True
                os.kill(os.getpid(), signal.SIGINT)
            return super().write(text)

    def is_working():
        threads = jpype.JClass("java.lang.Thread").getAllStackTraces().keySet()
        return any(str(thread.getName()).startswith("clout-") for thread in threads)

    sys.stderr = Screen()
    try:
        clout.rank(networkx.karate_club_graph(), game="gatekeeper", samples=10**11)
    except KeyboardInterrupt:
        print("stopped")
    finally:
        sys.stderr = sys.__stderr__
    while is_working():
        time.sleep(0.05)
    print(clout.rank({str(root / "examples" / "florentine.csv")!r}).index[0])
    """)
    assert done.stdout.split() == ["stopped", "Medici"]


def test_a_fork_is_refused_and_spawn_works(fresh):
    done = fresh("""
        import gc, multiprocessing, os, sys
        import clout, networkx
        graph = clout.Graph(networkx.star_graph(4))
        if os.fork() == 0:
            gc.collect()
            try:
                clout.rank(graph)
            except clout.JavaError as error:
                print(error)
            sys.exit()
        assert os.wait()[1] == 0
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            assert pool.apply(clout.pick, [graph], dict(count=1)).members == [0]
    """)
    assert "'spawn'" in done.stdout


def test_threads_share_a_graph():
    graph = clout.Graph(nx.karate_club_graph())
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda top: clout.rank(graph, top=top), range(1, 9)))
    assert all(frame.equals(clout.rank(graph).head(top)) for top, frame in enumerate(found, 1))
