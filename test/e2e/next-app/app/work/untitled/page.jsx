export default function Untitled() {
  return <p>This page never contributes the id that the outlet waits for.</p>;
}
