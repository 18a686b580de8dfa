"""Fits boosted trees to the rows that libs/failures/src/learning/learn.js has written, and prints them as JSON."""

import json
import sys

import lightgbm
import numpy

order = json.loads(sys.argv[1])
# A row has its case's number, its label and its weight, and then its features.
rows = numpy.fromfile(order["rows"], dtype=numpy.float32).reshape(-1, 3 + order["features"])
_, sizes = numpy.unique(rows[:, 0], return_counts=True)
data = lightgbm.Dataset(rows[:, 3:].copy(), rows[:, 1].copy(), weight=rows[:, 2].copy(), group=sizes)


def nested(node):
    if "leaf_value" in node:
        return round(node["leaf_value"], 3)
    return [node["split_feature"], round(node["threshold"], 3), nested(node["left_child"]), nested(node["right_child"])]


trees = lightgbm.train(order["settings"], data).dump_model()["tree_info"]
json.dump([nested(tree["tree_structure"]) for tree in trees], sys.stdout)
