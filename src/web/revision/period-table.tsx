import { Fragment } from 'react';
import { amount, fixed } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Scroller } from '../ui/table.js';
import { ExchangerLink, type Choosing } from './exchanger-link.js';
import { matchWords, type Exchanger, type PeriodResult } from './network-data.js';

/** A figure of the period that decides what is built */
export function Governing({
  sets,
  is,
  children,
}: {
  sets: 'area' | 'shells';
  is: boolean;
  children: string;
}) {
  if (!is) return children;
  return (
    <mark className="governing" title={`This period sets the ${sets}`}>
      {children}
      <span className="visually-hidden"> (sets the {sets})</span>
    </mark>
  );
}

function PeriodCells({ exchanger, result }: { exchanger: Exchanger; result: PeriodResult }) {
  const { name } = result.period;
  if (result.isIdle)
    return (
      <td colSpan={4} className="group-start idle">
        Idle
      </td>
    );
  return (
    <>
      <td className="number group-start">{amount(result.duty)}</td>
      <td className="number">{fixed(result.ft, 3)}</td>
      <td className="number">
        <Governing sets="shells" is={exchanger.shellsPeriod?.name === name}>
          {fixed(result.requiredShells, 0)}
        </Governing>
      </td>
      <td className="number">
        <Governing sets="area" is={exchanger.areaPeriod?.name === name}>
          {amount(result.requiredArea)}
        </Governing>
      </td>
    </>
  );
}

interface PeriodTableProps extends Choosing {
  periods: readonly string[];
  exchangers: readonly Exchanger[];
}

export function PeriodTable({ periods, exchangers, ...choosing }: PeriodTableProps) {
  const note = (
    <>
      What each period requires. <mark className="governing">Marked</mark>: the period that sets the shells,
      and the one that sets the area.
    </>
  );
  return (
    <Panel title="Exchangers by period" note={note} flush>
      <Scroller label="Exchangers by period">
        <table className="table by-period">
          <thead>
            <tr>
              <th rowSpan={2} scope="col" className="pinned">
                Exchanger
              </th>
              <th colSpan={2} scope="colgroup" className="group-start">
                As built
              </th>
              {periods.map((name) => (
                <th key={name} colSpan={4} scope="colgroup" className="group-start">
                  {name}
                </th>
              ))}
            </tr>
            <tr>
              <th scope="col" className="number group-start">
                Shells
              </th>
              <th scope="col" className="number">
                Area <span className="unit">m²</span>
              </th>
              {periods.map((name) => (
                <Fragment key={name}>
                  <th scope="col" className="number group-start">
                    Duty <span className="unit">kW</span>
                  </th>
                  <th scope="col" className="number">
                    FT
                  </th>
                  <th scope="col" className="number">
                    Shells
                  </th>
                  <th scope="col" className="number">
                    Area <span className="unit">m²</span>
                  </th>
                </Fragment>
              ))}
            </tr>
          </thead>
          <tbody>
            {exchangers.map((exchanger) => (
              <tr
                key={exchanger.name}
                className={exchanger.name === choosing.selected ? 'selected' : undefined}
              >
                <th scope="row" className="pinned" title={`${exchanger.name}: ${matchWords(exchanger)}`}>
                  <ExchangerLink name={exchanger.name} {...choosing} />{' '}
                  <span className="unit">{matchWords(exchanger)}</span>
                </th>
                <td className="number group-start">{exchanger.shells}</td>
                <td className="number">{amount(exchanger.area)}</td>
                {exchanger.periods.map((result) => (
                  <PeriodCells key={result.period.name} exchanger={exchanger} result={result} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </Panel>
  );
}
