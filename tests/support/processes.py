"""Real processes on loopback, which a test can kill, freeze and start again."""

import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

GRADER = (sys.executable, "-m", "grader")
# Generous, since it is only ever spent on the way to a failure.
PATIENCE = 90


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def wait_until(condition, timeout=PATIENCE, explain=lambda: ""):
    """Return the first true value of `condition()`."""
    deadline = time.monotonic() + timeout
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Still not true after {timeout} s. {explain()}")
        time.sleep(0.05)
    return value


def environment(**variables):
    """Return the environment without the developer's own GRADER_* settings."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith("GRADER_")}
    return kept | {name: str(value) for name, value in variables.items() if value is not None}


class Process:
    """A command in a process group of its own, with its output in the file `log`."""

    def __init__(self, command, log, **options):
        self.command = [str(word) for word in command]
        self.log = Path(log)
        self.options = options
        self.popen = None

    def start(self):
        with self.log.open("ab") as log:
            self.popen = subprocess.Popen(
                self.command,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
                start_new_session=True,
                **self.options,
            )
        return self

    def output(self):
        return self.log.read_text(encoding="utf-8", errors="replace")

    def wait_until(self, condition):
        """Wait for something that this process should bring about, and fail if it ends first."""

        def check():
            assert self.popen.poll() is None, f"{self.command} has ended:\n{self.output()}"
            return condition()

        return wait_until(check, explain=self.output)

    def signal_all(self, number):
        """Signal the process and its children."""
        with suppress(ProcessLookupError):
            os.killpg(self.popen.pid, number)

    def stop(self, number=signal.SIGTERM):
        """Ask the main process to end, and return its exit code."""
        self.popen.send_signal(number)
        return self.popen.wait(PATIENCE)

    def kill(self):
        if self.popen is not None:
            self.signal_all(signal.SIGKILL)
            self.popen.wait()
            self.popen = None

    def __enter__(self):
        return self.start()

    def __exit__(self, *_):
        self.kill()
