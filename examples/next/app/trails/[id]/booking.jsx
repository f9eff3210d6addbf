'use client';
import * as Select from '@radix-ui/react-select';
import { Floating, Sheet, useSnackbar } from '@scrollwork/react';
import { useState } from 'react';

const DAYS = ['Friday', 'Saturday', 'Sunday'];

// This route's own button and sheet, from deep inside the layout.
export function Booking() {
  const [state, setState] = useState('hidden');
  const [dialog, setDialog] = useState(null);
  const [day, setDay] = useState(DAYS[0]);
  const snackbar = useSnackbar();
  const book = () => {
    setState('hidden');
    snackbar({ text: `Booked for ${day}`, duration: 'long' }).show();
  };

  return (
    <>
      <Floating>
        <button type="button" data-layout-behavior="fab" aria-label="Book" onClick={() => setState('expanded')}>
          +
        </button>
      </Floating>
      <Sheet modal ref={setDialog} state={state} onStateChange={setState} aria-label="Book a walk">
        <section className="flex h-72 items-start justify-between p-8">
          <Select.Root value={day} onValueChange={setDay}>
            <Select.Trigger aria-label="Day" className="rounded border px-4 py-2">
              <Select.Value />
            </Select.Trigger>
            {/* All that is outside a modal dialog is inert, so the list has to be inside it. */}
            <Select.Portal container={dialog?.querySelector('section')}>
              <Select.Content position="popper" className="rounded bg-white shadow">
                <Select.Viewport>
                  {DAYS.map((each) => (
                    <Select.Item key={each} value={each} className="px-4 py-2 data-highlighted:bg-green-100">
                      <Select.ItemText>{each}</Select.ItemText>
                    </Select.Item>
                  ))}
                </Select.Viewport>
              </Select.Content>
            </Select.Portal>
          </Select.Root>
          <button type="button" id="confirm" onClick={book} className="rounded bg-[#14532d] px-4 py-2 text-white">
            Book
          </button>
        </section>
      </Sheet>
    </>
  );
}
