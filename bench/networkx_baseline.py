"""Times networkx's densest_subgraph with its defaults on an edge list: FILE."""

import json
import sys
import time

import networkx as nx


def main(file: str) -> None:
    graph = nx.read_edgelist(file)
    started = time.perf_counter()
    density, _ = nx.approximation.densest_subgraph(graph)
    ms = 1000 * (time.perf_counter() - started)
    print(json.dumps({"ms": ms, "bytes": 0, "values": [density]}))


main(*sys.argv[1:])
