import { useState } from 'react';
import { defineSlot, Fill, Slot, SlotProvider } from 'react-ordered-slots';

interface Post {
  title: string;
  status: 'draft' | 'live' | 'archived';
}

const Actions = defineSlot<{ post: Post; change(status: Post['status']): void }>('post-actions');

function Publishing() {
  return (
    <>
      <Fill slot={Actions} when={({ post }) => post.status === 'draft'}>
        {({ change }) => <button onClick={() => change('live')}>Publish</button>}
      </Fill>
      <Fill slot={Actions} when={({ post }) => post.status !== 'archived'}>
        {({ change }) => <button onClick={() => change('archived')}>Archive</button>}
      </Fill>
    </>
  );
}

function Row(first: Post) {
  const [post, setPost] = useState(first);
  return (
    <li>
      <strong>{post.title}</strong>
      <span className="chip">{post.status}</span>
      <span className="row push">
        <Slot
          name={Actions}
          props={{ post, change: (status) => setPost({ ...post, status }) }}
          fallback={<small>No actions</small>}
        >
          {(entries) =>
            entries.flatMap(({ key, element }, index) => [
              index > 0 && <hr key={`${key}|`} />,
              element,
            ])
          }
        </Slot>
      </span>
    </li>
  );
}

export function RowActions() {
  return (
    <SlotProvider>
      <ul className="card list">
        <Row title="Roadmap" status="draft" />
        <Row title="Welcome" status="live" />
        <Row title="Old news" status="archived" />
      </ul>
      <Publishing />
    </SlotProvider>
  );
}
