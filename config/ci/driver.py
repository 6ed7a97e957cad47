"""An example for `hybrid certify --driver`: it hands the step to client.py, and fails if the client could not do it."""

import socket
import sys
import time

with socket.socket(socket.AF_UNIX) as control:
    deadline_s = time.monotonic() + 20
    while control.connect_ex("client.sock"):  # the client may still be starting
        if time.monotonic() > deadline_s:
            sys.exit("Nothing listens at client.sock. Start client.py in this directory.")
        time.sleep(0.05)
    control.sendall(sys.stdin.buffer.read())
    answer = control.makefile().read()
if answer != "done":
    sys.exit(answer or "The client hung up.")
