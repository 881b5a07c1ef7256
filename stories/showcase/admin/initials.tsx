import { Fill } from 'react-ordered-slots';

/** An old plugin. It knows the slot by its former name, and with its former props. */
export default function InitialsPlugin() {
  return (
    <Fill slot="client-fields" order={30} meta={{ title: 'Initial' }}>
      {({ clientName }) => String(clientName).charAt(0)}
    </Fill>
  );
}
