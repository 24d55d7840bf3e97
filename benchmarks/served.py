"""Starts `ballast serve`, and reads what it has spent from its metrics, its log and Linux's /proc."""
import collections
import contextlib
import pathlib
import re
import subprocess
import urllib.request


class Server:
    def __init__(self, url, pid, data):
        self.url, self.pid, self.data = url, pid, data

    def totals(self):
        """The metrics by name, the bytes of each topic, and the seconds of the optimizer's searching threads."""
        totals = collections.Counter()
        with urllib.request.urlopen(self.url + '/q/metrics') as metrics:
            for name, value in re.findall(r'^(ballast_\w+) (\S+)$', metrics.read().decode(), re.M):
                totals[name] = float(value)
        for segment in self.data.glob('**/ballast.*/*.log'):
            totals[segment.parent.name.rsplit('-', 1)[0]] += segment.stat().st_size
        for thread in threads(self.pid):
            with contextlib.suppress(FileNotFoundError, ProcessLookupError):  # threads come and go
                if (thread / 'comm').read_text().startswith('ballast-search'):
                    totals['optimizer_seconds'] += int((thread / 'schedstat').read_text().split()[0]) / 1e9
        return totals

    def cost(self, action):
        """What the action returns, and what it adds to the totals."""
        before = self.totals()
        return action(), self.totals() - before


def threads(pid):
    """Those of a process and of its descendants."""
    for thread in pathlib.Path(f'/proc/{pid}/task').iterdir():
        yield thread
    for status in pathlib.Path('/proc').glob('[0-9]*/status'):
        with contextlib.suppress(FileNotFoundError, ProcessLookupError):
            if f'\nPPid:\t{pid}\n' in status.read_text():
                yield from threads(status.parent.name)


@contextlib.contextmanager
def serve(launcher, data):
    command = [launcher, 'serve', '--port', '0', '--data', data]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as process:
        try:
            url = next(found[0] for line in process.stdout if (found := re.search(r'http://[\d.]+:\d+', line)))
            yield Server(url, process.pid, data)
        finally:
            process.terminate()
