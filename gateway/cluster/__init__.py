"""Units and standbys on NATS JetStream. Imported only for a config with [cluster]. See docs/cluster.md."""

from importlib.util import find_spec

from gateway.support.errors import UserError

if find_spec("nats") is None:
    raise UserError("[cluster] needs the package nats-py. Install hybrid-gateway with its extra: '.[cluster]'.")
