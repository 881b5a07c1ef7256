import { useState } from 'react';
import { FormProvider, useForm, useFormContext, useFormState } from 'react-hook-form';
import { ContextFill } from 'react-ordered-slots';
import { PageActions } from './slots.js';

/** They show in the header, and read the page's form. */
function FormActions() {
  const { reset, setFocus } = useFormContext();
  const { isDirty } = useFormState();
  function discard() {
    // The button is about to be disabled, and would drop the focus.
    setFocus('company');
    reset();
  }
  return (
    <>
      <button disabled={!isDirty} onClick={discard}>
        Discard
      </button>
      <button className="primary" type="submit" form="settings" disabled={!isDirty}>
        Save
      </button>
    </>
  );
}

interface SettingsProps {
  company: string;
  onSave(company: string): void;
}

export default function SettingsPage({ company, onSave }: SettingsProps) {
  const form = useForm({ defaultValues: { company } });
  const { isDirty, errors } = form.formState;
  const [hasSaved, setHasSaved] = useState(false);
  const save = form.handleSubmit((values) => {
    const name = values.company.trim();
    onSave(name);
    setHasSaved(true);
    form.setFocus('company');
    form.reset({ company: name });
  });
  const validate = (name: string) => name.trim() !== '' || 'Enter a name.';
  return (
    <FormProvider {...form}>
      <form id="settings" className="card row" onSubmit={save}>
        <label>
          Company
          <input aria-invalid={!!errors.company} {...form.register('company', { validate })} />
        </label>
        <small role="status">
          {errors.company?.message ?? (hasSaved && !isDirty && `Saved ${company}.`)}
        </small>
      </form>
      <ContextFill slot={PageActions}>
        <FormActions />
      </ContextFill>
    </FormProvider>
  );
}
