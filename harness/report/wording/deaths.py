"""What a process did, to follow its name: "node exited with status 1"."""

from harness.runner.death import Death, Ending, Mishap


def death_phrase(death: Death) -> str:
    if death.mishap is Mishap.NOT_EXECUTABLE and death.in_compile_step:
        return f"cannot execute the compile step {death.program} ({death.os_error})"
    if death.in_compile_step:
        return f"{_what_happened(death)} in the compile step"
    return _what_happened(death)


def _what_happened(death: Death) -> str:
    limit = death.limit or 0
    match death.mishap or death.kind:
        case Mishap.NOT_EXECUTABLE:
            return f"cannot be executed ({death.os_error})"
        case Mishap.NOT_STARTED:
            return "was not started"
        case Mishap.GARBLED_ANSWER:
            return "printed a garbled answer"
        case Mishap.NO_OUTPUT_FILE:
            return "wrote no output"
        case Mishap.INTERRUPTED:
            return "was interrupted"
        case Mishap.PAGE_NOT_LOADED:
            return f"did not load its page within {limit:g} seconds"
        case Ending.SIGNAL:
            return f"killed by signal {death.signal} ({death.signal_name})"
        case Ending.EXIT:
            return f"exited with status {death.status}"
        case Ending.TIMEOUT:
            return "gave no answer in time"
        case Ending.MEMORY:
            return f"used more than {limit // 2**30:.0f} GiB of memory"
        case Ending.FLOOD:
            return f"printed more than {limit // 2**20:.0f} MiB"
