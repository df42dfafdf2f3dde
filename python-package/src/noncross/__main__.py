"""The ``noncross`` command: runs the command line of the bundled JAR."""

import os
import subprocess
import sys

from . import _java


def main() -> int:
    """Run the command line with this process's arguments, and return its exit status."""
    try:
        java = str(_java.find_home() / "bin" / "java")
        command = [java, *_java.options(), "-jar", str(_java.jar()), *sys.argv[1:]]
        if os.name == "posix":
            os.execv(java, command)
        return subprocess.call(command)
    except RuntimeError as error:
        print(error, file=sys.stderr)
    except OSError as error:
        print(f"Java could not be run ({error}). {_java.REMEDY}", file=sys.stderr)
    except KeyboardInterrupt:
        return 130
    return 127


if __name__ == "__main__":
    sys.exit(main())
