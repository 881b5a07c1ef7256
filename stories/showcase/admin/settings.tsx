import { useState } from 'react';
import { FormProvider, useForm, useFormContext, useFormState } from 'react-hook-form';
import { ContextFill } from 'react-ordered-slots';
import { PageActions } from './slots.js';

/** They show in the header, and read the page's form. */
function FormActions() {
  const { reset } = useFormContext();
  const { isDirty } = useFormState();
  return (
    <>
      <button disabled={!isDirty} onClick={() => reset()}>
        Discard
      </button>
      <button className="primary" type="submit" form="settings" disabled={!isDirty}>
        Save
      </button>
    </>
  );
}

export default function SettingsPage() {
  const form = useForm({ defaultValues: { company: 'Atlas' } });
  const [news, setNews] = useState('');
  const save = form.handleSubmit((values) => {
    form.reset(values);
    setNews(`Saved ${values.company}.`);
  });
  return (
    <FormProvider {...form}>
      <form id="settings" className="card row" onSubmit={save}>
        <label>
          Company
          <input {...form.register('company')} />
        </label>
        <small role="status">{news}</small>
      </form>
      <ContextFill slot={PageActions}>
        <FormActions />
      </ContextFill>
    </FormProvider>
  );
}
