"""All of a NATS server's streams as one file, and back."""

from msgspec import msgpack


async def dump(jetstream):
    streams = []
    for each in await jetstream.streams_info():
        name, state = each.config.name, each.state
        numbers = range(state.first_seq, state.last_seq + 1) if state.messages else ()
        found = [await jetstream.get_msg(name, number) for number in numbers]
        streams.append(
            (name, each.config.subjects, state.first_seq, [(it.subject, it.data, it.headers) for it in found])
        )
    return msgpack.encode(streams)


async def restore(jetstream, dumped):
    for name, subjects, first, messages in msgpack.decode(dumped):
        await jetstream.add_stream(name=name, subjects=subjects)
        for _ in range(1, first):  # a stream's numbers begin at 1, so what was trimmed must be trimmed again
            await jetstream.publish(messages[0][0])
        await jetstream.purge_stream(name)
        for subject, data, headers in messages:
            await jetstream.publish(subject, data, headers=headers)
