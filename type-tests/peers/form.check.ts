import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { every, integer, optional, text } from 'casewise';
import { decoder, fromText } from 'casewise/decode';
import { useFieldArray, useForm } from 'react-hook-form';

const order = decoder(
  fromText({
    age: integer,
    size: optional(text(1)),
    to: { city: text(1) },
    rows: every({ qty: integer }),
  }),
);

export function useOrder(): (string | undefined)[] {
  const { register, control, handleSubmit, formState } = useForm({
    resolver: standardSchemaResolver(order),
    defaultValues: { age: '', rows: [{ qty: '1' }] },
  });
  register('to.city');
  register('rows.0.qty');
  useFieldArray({ control, name: 'rows' }).append({ qty: '' });
  handleSubmit(({ age, rows }) => age + (rows[0]?.qty ?? 0));
  const { errors } = formState;
  // @ts-expect-error no such field
  register('agee');
  return [
    errors.age?.message,
    errors.size?.message,
    errors.to?.city?.message,
    errors.rows?.[0]?.qty?.message,
  ];
}
