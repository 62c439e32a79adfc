"""`fieldio watch` into a pipe."""

import csv
import json
import os
import socket
import struct
import subprocess
import threading
import time
from datetime import datetime

from support.build import TOOL
from support.simulator import split_address
from support.watch_support import PATIENCE, WatchTest


class Log(WatchTest):
    def watch(self, *arguments, **options):
        process = subprocess.Popen(
            [TOOL, "watch", *arguments], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **options
        )
        limit = threading.Timer(PATIENCE, process.kill)
        limit.start()
        for cleanup in (process.stdout.close, process.stderr.close, process.wait, process.kill, limit.cancel):
            self.addCleanup(cleanup)
        return process

    def until(self, process, **wanted):
        """The JSON lines up to the first that has the wanted fields."""
        seen = []
        for line in process.stdout:
            seen.append(json.loads(line))
            if wanted.items() <= seen[-1].items():
                return seen
        self.fail(f"never saw {wanted}: {seen[-5:]} {process.stderr.read()}")

    def test_csv_gives_every_value_and_then_only_changes(self):
        sim, url = self.emd()
        sim.command("set IO_11 on")
        rows = csv.reader(self.watch(url, "--interval", "5").stdout)
        self.assertEqual(next(rows), ["time", "device", "event", "channel", "value"])
        first = [next(rows) for _ in range(25)]
        self.assertEqual(first[0][1:], [f"emd8216://{sim.address}?timeout=20000", "up", "", "EMD-8216"])
        self.assertAlmostEqual(
            datetime.strptime(first[0][0], "%Y-%m-%dT%H:%M:%S.%f%z").timestamp(), time.time(), delta=600
        )
        expected = [["output", f"IO_0{bit}", "0"] for bit in range(8)]
        expected += [["input", f"IO_1{bit}", str(int(bit == 1))] for bit in range(8)]
        expected += [["counter", f"IO_1{bit}", "0"] for bit in range(8)]
        self.assertCountEqual([row[2:] for row in first[1:]], expected)
        for level, value in (("on", "1"), ("off", "0")):
            sim.command(f"set IO_17 {level}")
            self.assertEqual(next(rows)[2:], ["input", "IO_17", value])

    def test_modbus_is_watched_too(self):
        sim, _ = self.emd()
        process = self.watch(
            f"emd8216+modbus://{sim.addresses['modbus']}?timeout=20000", "--json", "--no-counters"
        )
        self.assertEqual(len(self.until(process, channel="IO_07", event="output", value=0)), 17)
        sim.command("set IO_13 on")
        self.assertEqual(len(self.until(process, channel="IO_13", event="input", value=1)), 1)

    def test_an_emd_s_counters_and_directions_are_followed(self):
        sim, udp = self.emd()
        modbus = f"emd8216+modbus://{sim.addresses['modbus']}?timeout=20000"
        processes = [self.watch(url, "--json") for url in (udp, modbus)]
        for process in processes:
            self.until(process, event="output", channel="IO_07")
        with socket.create_connection(split_address(sim.addresses["modbus"]), timeout=30) as link:
            # IO_02 becomes an input, and every input counts.
            for register, value in ((0, 0xFF04), (7, 0xFFFF), (5, 1)):
                link.sendall(struct.pack(">HHHBBHH", 1, 0, 6, 1, 6, register, value))
                link.recv(12, socket.MSG_WAITALL)
        for channel, count in (("IO_02", 5), ("IO_16", 4_000_000_000)):
            sim.command(f"pulse {channel} {count}")
            for process in processes:
                self.until(process, event="counter", channel=channel, value=count)

    def test_a_device_that_is_absent_at_the_start_joins_and_may_leave_again(self):
        # An address of its own, so that no other test takes the port in the meantime.
        card = self.simulator("3el", listen=f"127.77.{os.getpid() % 256}.1:0")
        card.close()
        process = self.watch(f"3el://{card.address}?boards=1&timeout=20000", "--json", "--no-analog")
        self.assertIn(card.address, self.until(process, event="down")[0]["value"])
        for _ in range(2):
            card = self.simulator("3el", listen=card.address)
            events = [line["event"] for line in self.until(process, channel="OUT16")]
            self.assertEqual(events, ["up"] + ["input"] * 16 + ["output"] * 16)
            card.close()
            self.assertEqual(len(self.until(process, event="down")), 1)

    def test_a_dead_module_does_not_stop_its_neighbours_on_a_bus(self):
        bus = self.simulator("l8000", "--module", "01:8055", "--module", "02:8067")
        urls = [f"l8000:{bus.address}?address={address}" for address in ("03", "01")]
        process = self.watch(*urls, "--json")
        self.until(process, device=urls[0], event="down")
        bus.command("pulse 01 6 77")
        self.until(process, device=urls[1], event="counter", channel="DI6", value=77)

    def test_a_closed_pipe_ends_it_quietly_though_nothing_changes(self):
        process = self.watch(self.emd()[1], "--json")
        self.until(process, channel="IO_07")
        process.stdout.close()
        self.assertEqual((process.wait(), process.stderr.read()), (0, ""))

    def test_a_full_disk_is_an_error(self):
        with open("/dev/full", "w") as full:
            result = subprocess.run(
                [TOOL, "watch", self.emd()[1]], stdout=full, stderr=subprocess.PIPE, timeout=PATIENCE
            )
        self.assertEqual(result.returncode, 1)
        self.assertIn(b"cannot write the output", result.stderr)

    def test_what_waiting_cannot_cure_ends_it(self):
        _, url = self.emd()
        ecom = self.simulator("hei", "--kind", "ecom")
        for arguments, variables, code, cause in (
            ([url, "nonsense"], {}, 2, "bad device URL"),
            ([url, "--csv", "--json"], {}, 2, "either"),
            ([url, "--interval", "0"], {}, 2, "--interval"),
            ([url], {"FIELDIO_MAP": "oops"}, 2, "FIELDIO_MAP"),
            ([f"hei://{ecom.address}?timeout=20000"], {}, 2, "no discrete"),
            ([url.replace("s3cret", "s3cre7")], {}, 4, "password"),
        ):
            with self.subTest(arguments=arguments):
                process = self.watch(*arguments, env={**os.environ, **variables})
                error = process.stderr.read()
                self.assertEqual(process.wait(), code, error)
                self.assertIn(cause, error)
                self.assertNotIn("s3cre", error)
