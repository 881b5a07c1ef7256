import { useId, useState } from 'react';
import { FormProvider, useForm, useFormContext } from 'react-hook-form';
import { ContextFill, Slot, SlotProvider } from 'react-ordered-slots';

function SaveButton({ form }: { form: string }) {
  const { isDirty } = useFormContext().formState;
  // Outside its <form>, a button submits it only by `form`.
  return (
    <button className="primary push" type="submit" form={form} disabled={!isDirty}>
      Save
    </button>
  );
}

function Profile({ onSave }: { onSave(name: string): void }) {
  const id = useId();
  const methods = useForm({ defaultValues: { name: '' } });
  const save = methods.handleSubmit((values) => {
    onSave(values.name);
    // The button is about to be disabled, and would drop the focus.
    methods.setFocus('name');
    // From now on, `isDirty` compares with what was saved.
    methods.reset(values);
  });
  return (
    <FormProvider {...methods}>
      <form id={id} onSubmit={save}>
        <label>
          Name
          <input {...methods.register('name')} />
        </label>
        <ContextFill slot="footer">
          <SaveButton form={id} />
        </ContextFill>
      </form>
    </FormProvider>
  );
}

export function HookForm() {
  const [saved, setSaved] = useState<string>();
  return (
    <SlotProvider>
      <div className="stack">
        <div className="card">
          <Profile onSave={setSaved} />
        </div>
        <div className="card row">
          <span role="status">{saved === undefined ? 'Not saved' : `Saved ${saved}`}</span>
          <Slot name="footer" />
        </div>
      </div>
    </SlotProvider>
  );
}
