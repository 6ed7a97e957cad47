"""Running every gateway of a config on this machine, each as a child process.

A child reports on its standard output that it is ready. It stops when its standard input closes, which happens even
if the launcher is killed. A dead child is not restarted, so that a takeover can be rehearsed with `kill`.
"""

import asyncio
import signal
import sys
from asyncio.subprocess import PIPE, Process
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from pathlib import Path

import structlog

import gateway
from gateway.config.schema import Config
from gateway.config.units import unit_of
from gateway.support.errors import UserError
from gateway.support.logs import LogFormat
from gateway.support.process import interrupted_by

log = structlog.get_logger()


@asynccontextmanager
async def all_gateways(
    path: Path, config: Config, log_format: LogFormat, any_session: bool = False
) -> AsyncIterator[None]:
    """Each unit's first gateway starts first, so it becomes the primary, and stops last, so no standby takes over."""
    firsts = {unit_of(config, each): each.name for each in reversed(config.gateways)}.values()
    names = [each.name for each in config.gateways]
    children: dict[str, Process] = {}
    # Now, so that a signal during the start does not end the launcher, and with it every gateway.
    asyncio.get_running_loop().add_signal_handler(signal.SIGHUP, _pass_on_hangup, children)
    async with AsyncExitStack() as stack:
        for wave in ([name for name in names if name in firsts], [name for name in names if name not in firsts]):
            started: dict[str, Process] = {}
            stack.push_async_callback(_stop, started)
            for name in wave:
                started[name] = await _start(path, name, log_format, any_session)
            for ready in asyncio.as_completed([_failure_to_start(name, child) for name, child in started.items()]):
                if failure := await ready:
                    raise failure
            children |= started
        log.info("all gateways are ready", pids=" ".join(f"{name}={child.pid}" for name, child in children.items()))
        watching = asyncio.create_task(_until_all_have_ended(children))
        stack.callback(watching.cancel)
        async with interrupted_by(watching):
            yield


async def _start(path: Path, name: str, log_format: LogFormat, any_session: bool) -> Process:
    return await asyncio.create_subprocess_exec(
        *(sys.executable, "-m", "gateway", "serve", path.absolute()),
        *("--gateway", name, "--child", "--log-format", log_format),
        *(["--any-session"] if any_session else []),
        stdin=PIPE,
        stdout=PIPE,
        cwd=Path(gateway.__file__).parent.parent,  # the user's directory may have a `gateway` of its own
        start_new_session=True,  # only the launcher gets Ctrl-C, so that it can stop the children in order
    )


def _pass_on_hangup(children: dict[str, Process]) -> None:
    for child in children.values():
        if child.returncode is None:
            child.send_signal(signal.SIGHUP)


async def _failure_to_start(name: str, child: Process) -> UserError | None:
    assert child.stdout
    if await child.stdout.readline():
        return None
    return UserError(f"gateway {name} did not start, for the reason above. The others have been stopped.")


async def _until_all_have_ended(children: dict[str, Process]) -> UserError:
    async def watch(name: str, child: Process) -> None:
        status = await child.wait()
        log.warning("gateway has ended; to start it again, serve with --gateway", gateway=name, status=status)

    await asyncio.gather(*(watch(name, child) for name, child in children.items()))
    return UserError("every gateway has ended.")


async def _stop(children: dict[str, Process]) -> None:
    for child in children.values():
        assert child.stdin
        child.stdin.close()
    for child in children.values():
        await child.wait()
