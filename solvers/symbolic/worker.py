"""The symbolic process. It answers requests on its standard streams, and ends when its parent does."""

import ctypes
import faulthandler
import os
import signal
import sys
import traceback
from queue import SimpleQueue
from threading import Thread
from typing import IO

from solvers.common.translation import set_language
from solvers.symbolic.forms import ClosedForms
from solvers.symbolic.messages import Finished, Found, Ready, Request, Stage, receive, send

_PR_SET_PDEATHSIG = 1
_GRACE_SECONDS = 2.0


def serve() -> None:
    _die_with_parent()
    # Ctrl+C reaches the whole process group; it is the parent's to act on.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # By descriptor, as a windowed program has no sys.stdout; and whatever else is printed goes nowhere.
    with os.fdopen(os.dup(1), "wb") as replies, os.fdopen(os.open(os.devnull, os.O_WRONLY), "wb") as nowhere:
        os.dup2(nowhere.fileno(), 1)
        # Before a thread waits on the input: on Windows, loading a library can block behind that read.
        from solvers.symbolic import stages  # noqa: F401

        requests: SimpleQueue[Request] = SimpleQueue()
        Thread(target=_listen, args=(requests,), daemon=True).start()
        send(replies, Ready(os.getpid()))
        while True:
            request = requests.get()
            # This timer needs no interpreter lock, so it ends even a process that is deep inside FLINT.
            faulthandler.dump_traceback_later(
                request.budget.seconds + _GRACE_SECONDS, exit=True, file=nowhere
            )
            send(replies, _answer(request, replies))
            faulthandler.cancel_dump_traceback_later()


def _die_with_parent() -> None:
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)


def _listen(requests: SimpleQueue[Request]) -> None:
    try:
        with os.fdopen(0, "rb") as stream:
            while request := receive(stream):
                requests.put(request)
    finally:
        os._exit(0)


def _answer(request: Request, replies: IO[bytes]) -> Finished:
    from solvers.symbolic.stages import stages

    def announce(title: str, done: float) -> None:
        send(replies, Stage(title, done))

    set_language(request.language)
    sent = vars(ClosedForms())
    try:
        for forms in stages(request.problem, request.budget, announce, request.method):
            send(
                replies,
                Found({name: value for name, value in vars(forms).items() if value is not sent[name]}),
            )
            sent = vars(forms)
    except MemoryError:
        os._exit(1)
    except Exception:
        return Finished(traceback.format_exc())
    return Finished()
