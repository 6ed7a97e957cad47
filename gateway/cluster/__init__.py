"""Units and standbys on NATS JetStream. Only a config with [cluster] leads here. docs/cluster.md has the design."""

from importlib.util import find_spec

from gateway.support.errors import UserError

if find_spec("nats") is None:
    raise UserError("[cluster] needs the package nats-py. Install hybrid-gateway with its extra: '.[cluster]'.")
