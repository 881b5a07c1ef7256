export default function ReadingTimeChip({ text }: { text: string }) {
  return <span className="chip push">{Math.ceil(text.length / 18)} s to read</span>;
}
