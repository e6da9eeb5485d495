# SPDX-License-Identifier: GPL-2.0
#
# lcdctl run itself, on a 20x4 display: statuses, signals, the link and the user's terminal.

import fcntl
import os
import random
import signal
import subprocess
import sys
import termios
import time

if "auxlcd_guest=1" not in open("/proc/cmdline").read().split():
    sys.exit(f"{sys.argv[0]}: this runs only in the test guest: use make test")

SYS = "/sys/class/auxlcd/lcd0"
LINK = "/tmp/port"
RUN = ["lcdctl", "run"]
LINKED = [*RUN, "--link", LINK]
IDLE = "while :; do sleep 1; done"
failures = 0


def same(what, got, wanted):
    global failures
    print("ok" if got == wanted else "not ok", "- lcdctl run:", what, flush=True)
    if got != wanted:
        print(f"# wanted {wanted!r}, got {got!r}", flush=True)
        failures += 1


def soon(look, wanted):
    for _ in range(100):
        if look() == wanted:
            break
        time.sleep(0.1)
    return look()


def write(path, text):
    with open(path, "w") as file:
        file.write(text)


def screen():
    with open("/dev/lcd0") as display:
        return "|".join(row.rstrip() for row in display).rstrip("|")


def shows(what, wanted):
    same(what, soon(screen, wanted), wanted)


def run(*command, text="", **more):
    done = subprocess.run(command, input=text, capture_output=True, text=True, timeout=60, **more)
    return done.returncode, done.stdout + done.stderr


def fails(what, status, part, *command):
    got, message = run(*command)
    same(what, (got, part if part in message else message), (status, part))


def start(script, **more):
    """Returns when the script has printed 'ready'."""
    write("/dev/lcd0", "\f")
    more.setdefault("stdin", subprocess.DEVNULL)
    job = subprocess.Popen([*LINKED, "sh", "-c", script], **more)
    soon(screen, "ready")
    return job


def outputs():
    same("status", run(*RUN, "sh", "-c", "exit 7"), (7, ""))
    same("status after a signal", run(*RUN, "--", "sh", "-c", "kill -9 $$"), (137, ""))
    run(*RUN, "sh", "-c", "echo $TERM; stty size; tput cols", env={**os.environ, "COLUMNS": "80"})
    same("the terminal's name and size", screen(), "auxlcd|4 20|20")
    fails("no such program", 127, "cannot run 'no\\x1bsuch'", *RUN, "no\033such")
    fails("not a program", 126, "Permission denied", *RUN, "/etc/passwd")
    fails("no program", 2, "missing", *RUN)
    fails("no such display", 1, "no display", *RUN, "-d", "9", "true")
    same("errors go to the user", run(*RUN, "sh", "-c", "echo oops >&2"), (0, "oops\n"))
    same("a program with no output leaves the screen", screen(), "auxlcd|4 20|20")
    run(*RUN, "sh", "-c", "seq 5000 | tr '\\n' '\\r'")
    same("the end of a long output", screen(), "5000")
    same("a process that is left writing",
         run(*RUN, "sh", "-c", "trap '' HUP; yes 2>&- & sleep 0.02"), (0, ""))
    run("sh", "-c", "lcdctl run echo closed <&- >&- 2>&-")
    same("no standard files", screen(), "closed")


def cursors():
    for before, during, modes in [("\033[?25l", "cvvis", []),
                                  ("\033[LC\033[LB", "civis", ["cursor", "blink"])]:
        write("/dev/lcd0", before)
        run(*RUN, "tput", during)
        same(f"the cursor is put back after {during}",
             [mode for mode in open(f"{SYS}/modes").read().split() if mode in ("cursor", "blink")],
             modes)


def inputs():
    run(*RUN, "sh", "-c", "cat; cat; echo end", text="one\ntwo")
    same("input from a pipe, and its end", screen(), "one|twoend")
    run(*RUN, "sh", "-c", "sleep 1; wc -c", text="123456789\n" * 10000)
    same("more input than the terminal holds", screen(), "100000")

    for what, data in [("a line of 10,001 bytes", b"x" * 10000 + b"\n"),
                       ("a long line with no end", b"x" * 8192),
                       ("CR LF", b"one\r\ntwo\r\n"),
                       ("many bytes 3", b"\3" * 10000),
                       ("Ctrl-D at the start of a line and at the end", b"\4a\n\4\4\n\4"),
                       ("random bytes", random.Random(1).randbytes(30000))]:
        for reader in "sleep 1; cat >/tmp/got", "dd bs=1 of=/tmp/got 2>&-":
            status = subprocess.run(["timeout", "-s", "KILL", "60", *RUN, "sh", "-c", reader],
                                    input=data).returncode
            with open("/tmp/got", "rb") as file:
                got = file.read()
            same(f"a pipe is passed on unchanged: {what}, to {reader.split(' >')[0][:12]}",
                 (status, len(got), got == data), (0, len(data), True))


def signals():
    for name in "HUP", "INT", "QUIT", "TERM", "USR1", "USR2":
        job = start(f"trap 'echo {name}; exit 3' {name}; echo ready; {IDLE}")
        job.send_signal(signal.Signals["SIG" + name])
        same(f"SIG{name} is passed on", (job.wait(20), screen(), os.path.lexists(LINK)),
             (3, f"ready|{name}", False))

    job = start(f"trap 'touch /tmp/hung-up; exit' HUP; echo ready; {IDLE}", process_group=0)
    os.killpg(job.pid, signal.SIGKILL)
    job.wait()
    same("SIGKILL: the link goes", soon(lambda: os.path.lexists(LINK), False), False)
    same("SIGKILL: the program is told", soon(lambda: os.path.exists("/tmp/hung-up"), True), True)


def links():
    run(*LINKED, "sh", "-c", f"echo one >{LINK}; echo two >{LINK}")
    same("the link leads to the display", (screen(), os.path.lexists(LINK)), ("one|two", False))
    run(*LINKED, "no-such")
    same("no link is left by a program that never ran", os.path.lexists(LINK), False)
    fails("a link in no folder", 1, "No such file", *RUN, "--link", "/no/port", "true")

    run(*LINKED, "sh", "-c", f"rm {LINK}; echo mine >{LINK}")
    fails("a file is not replaced", 1, "exists", *LINKED, "true")
    same("nor removed", open(LINK).read(), "mine\n")
    os.remove(LINK)

    master, slave = os.openpty()
    for what, target, owner in [("a link to a file", "/etc/passwd", 0),
                                ("a dangling link", "/nowhere", 0),
                                ("a link to a terminal in use", os.ttyname(slave), 0),
                                ("another user's stale link", "/dev/pts/99", 65534)]:
        os.symlink(target, LINK)
        os.lchown(LINK, owner, 0)
        same(f"{what} is kept", (run(*LINKED, "true")[0], os.readlink(LINK)), (1, target))
        os.remove(LINK)

    os.symlink(os.ttyname(slave), LINK)
    os.close(master)
    os.close(slave)
    same("a stale link is replaced", run(*LINKED, "true"), (0, ""))
    os.symlink("/dev/pts/0", LINK)
    time.sleep(2)
    master, slave = os.openpty()
    same("so is one whose terminal has a new owner", (os.ttyname(slave), run(*LINKED, "true")),
         ("/dev/pts/0", (0, "")))


def keyboard():
    """The user's shell, with job control, on a terminal that the test types on."""
    master, slave = os.openpty()
    os.set_blocking(master, False)
    modes = termios.tcgetattr(slave)
    shell = subprocess.Popen(["dash", "-i"], stdin=slave, stdout=slave, stderr=slave,
                             start_new_session=True,
                             preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0))
    heard = b""

    def press(keys):
        os.write(master, keys.encode())
        time.sleep(1)

    def hears(what, part):
        def listen():
            nonlocal heard
            try:
                heard += os.read(master, 4096)
            except BlockingIOError:
                pass
            return part if part.encode() in heard else heard
        same(what, soon(listen, part), part)

    def restored(when):
        same(f"the user's terminal is restored {when}", termios.tcgetattr(slave), modes)

    press("lcdctl run sh -c 'tput cols; echo $((6 * 7))nd >&2; read a; echo \"<$a>\"'\r")
    hears("errors reach the user's terminal", "42nd\r\n")
    press("hé\x7fi")
    shows("keys are echoed and edited on the display", "20|hi")
    press("\r")
    shows("and are read", "20|hi|<hi>")
    restored("at the end")

    press("lcdctl run sh -c 'stty raw -echo; exec cat'\r")
    press("a")
    press("\x1a")
    hears("Ctrl-Z stops it", "Stopped")
    restored("while it is stopped")
    press("bg\r")
    press("jobs\r")
    hears("it runs on in the background", "Running")
    restored("in the background")
    press("fg\r")
    press("b")
    shows("and has the keys again in the foreground", "ab")
    press("\x03")
    press("echo status $?\r")
    hears("Ctrl-C stops a program whose terminal is raw", "status 130")
    restored("after Ctrl-C")
    shell.kill()
    shell.wait()


def display_changes():
    job = start("trap 'clear=$(tput clear); echo \"$clear$(stty size)\"' WINCH; "
                "while :; do printf '\\rready'; sleep 1; done", stderr=subprocess.PIPE, text=True)
    write(f"{SYS}/size", "16x2")
    shows("a new size reaches the program", "2 16|ready")
    device = os.path.realpath(f"{SYS}/device")
    write(f"{device}/driver/unbind", os.path.basename(device))
    same("the display is unbound",
         (job.wait(20), "is gone" in job.stderr.read(), os.path.lexists(LINK)), (1, True, False))


write(f"{SYS}/overflow", "truncate")
outputs()
cursors()
inputs()
signals()
links()
keyboard()
display_changes()
sys.exit(failures > 0)
