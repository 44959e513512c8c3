import { ExchangerPanel } from '../revision/exchanger-panel.js';
import { Panel } from '../ui/page.js';
import { Threads, type ThreadsProps } from './threads.js';

interface DiscussionProps extends Pick<ThreadsProps, 'threads' | 'revision' | 'canComment'> {
  period: string;
  selected: string | null;
  onChoose: (exchanger: string | null) => void;
}

/** The chosen exchanger with its threads, or else every thread. */
export function Discussion({ period, selected, onChoose, ...shared }: DiscussionProps) {
  const { exchangers, caseVersion } = shared.revision;
  const exchanger = exchangers.find(({ name }) => name === selected);
  if (!exchanger) {
    return (
      <Panel
        title="Threads"
        note={shared.canComment && 'To comment on an exchanger, choose it in the diagram.'}
        flush
      >
        <Threads onChoose={onChoose} {...shared} />
      </Panel>
    );
  }
  return (
    <ExchangerPanel
      exchanger={exchanger}
      version={caseVersion}
      period={period}
      onClose={() => onChoose(null)}
    >
      <Threads key={exchanger.name} exchanger={exchanger.name} {...shared} />
    </ExchangerPanel>
  );
}
