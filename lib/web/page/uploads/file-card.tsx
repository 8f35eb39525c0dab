import type { JSX } from 'preact';
import { count, plural, shortened } from '../../../support/wording';
import type { FilePreview } from '../../answers';
import { Button } from '../components/controls';
import { Card, Notice } from '../components/layout';
import { Table } from '../components/table';
import { NO_VALUE } from '../format';
import type { Dropped } from './use-uploads';

function countsOf({ format, read, rejected, products, is_whole }: FilePreview): string {
  if (read === 0) return `${format} · details of ${plural(products, 'product')}`;
  return `${format} · ${is_whole ? '' : 'in its first rows, '}${plural(read - rejected, 'review')}${rejected > 0 ? ` and ${count(rejected)} rejected` : ''}`;
}

function Reading({ name, mapping, warnings, causes, rows }: FilePreview): JSX.Element {
  const unmentioned = causes.filter(({ cause }) => !warnings.some((warning) => warning.includes(cause)));
  return (
    <>
      {[
        ...warnings,
        ...unmentioned.slice(0, 3).map(({ cause, rows: many }) => `${plural(many, 'row')} rejected: ${cause}.`),
      ].map((text) => (
        <Notice key={text} tone="warning">
          {text}
        </Notice>
      ))}
      {rows.length > 0 && (
        <Table
          label={`The first reviews of ${name}`}
          rows={rows}
          columns={[
            { heading: 'Product', cell: ({ product }) => shortened(product ?? NO_VALUE, 50) },
            { heading: 'Stars', cell: ({ star_rating }) => star_rating ?? NO_VALUE },
            { heading: 'Date', cell: ({ review_date }) => review_date ?? NO_VALUE },
            { heading: 'Text', cell: ({ text }) => shortened(text, 140), prose: true },
          ]}
        />
      )}
      <ul class="mapping note">
        {Object.entries(mapping).map(([column, origin]) => (
          <li key={column}>
            <code>{column}</code> ← {origin}
          </li>
        ))}
      </ul>
    </>
  );
}

export function FileCard({
  dropped: { file, sent, id, preview, fault },
  onDiscard,
}: {
  dropped: Dropped;
  onDiscard?(): void;
}): JSX.Element {
  return (
    <Card
      title={file.name}
      note={preview && countsOf(preview)}
      action={
        onDiscard && (
          <Button look="quiet" label={`Remove ${file.name}`} onClick={onDiscard}>
            Remove
          </Button>
        )
      }
    >
      {fault && <Notice tone="warning">{fault}</Notice>}
      {preview && <Reading {...preview} />}
      {!fault && !preview && <progress aria-label={id ? 'Reading it' : 'Sending it'} {...(!id && { value: sent })} />}
    </Card>
  );
}
