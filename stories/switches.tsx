import { useState, type ReactNode } from 'react';

interface SwitchesProps {
  legend: string;
  /** What each checkbox mounts, by its label. */
  of: Record<string, ReactNode>;
  off?: string[];
}

/** A row of checkboxes, each of which mounts and unmounts one feature. */
export function Switches({ legend, of, off = [] }: SwitchesProps) {
  return (
    <fieldset className="row">
      <legend>{legend}</legend>
      {Object.entries(of).map(([label, feature]) => (
        <Switch key={label} label={label} startsOn={!off.includes(label)}>
          {feature}
        </Switch>
      ))}
    </fieldset>
  );
}

function Switch(props: { label: string; startsOn: boolean; children: ReactNode }) {
  const [isOn, setIsOn] = useState(props.startsOn);
  return (
    <>
      <label>
        <input type="checkbox" checked={isOn} onChange={() => setIsOn(!isOn)} />
        {props.label}
      </label>
      {isOn && props.children}
    </>
  );
}
