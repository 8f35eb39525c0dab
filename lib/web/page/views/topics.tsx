import type { JSX } from 'preact';
import type { Clouds, Side, Topic } from '../../../analysis/topics/explanations';
import { count, plural } from '../../../support/wording';
import { WordCloud } from '../charts/word-cloud';
import { Card, Page } from '../components/layout';
import { ReviewsLink } from '../components/reviews-link';
import { Skipped } from '../components/skipped';
import { Bar, type Column, Table } from '../components/table';
import { Tabs } from '../components/tabs';
import { TopicDetail } from '../explanations/topic-detail';
import { lastPeriods, steadyMonths, topicShare } from '../explanations/trend';
import { share, starEffect, stars } from '../format';
import type { Report, ViewProps } from '../report';
import { linkTo } from '../route';

const TABS: Record<Side, string> = { bad: 'Bad reviews', good: 'Good reviews' };

function TopicTable({ report, side, topics }: { report: Report; side: Side; topics: Topic[] }): JSX.Element {
  const periods = lastPeriods(steadyMonths(report.profile));
  const sharesOf = (topic: Topic): number[] => periods.flatMap((months) => topicShare(topic, months) ?? []);
  const hasTrend = sharesOf(topics[0]).length === 2;
  const fitted = report.summary.models.topics?.sides[side];
  const columns: (Column<Topic> | false)[] = [
    {
      heading: 'Topic',
      cell: ({ id, label, words }) => (
        <>
          <a href={linkTo('topics', { open: id })}>{label}</a>
          <span class="note under">{words.slice(0, 7).join(', ')}</span>
        </>
      ),
    },
    {
      heading: 'Reviews',
      cell: ({ id, reviews }) => (
        <Bar share={reviews / topics[0].reviews}>
          <ReviewsLink to={{ topic: id }}>{count(reviews)}</ReviewsLink>
        </Bar>
      ),
    },
    { heading: 'Effect', cell: ({ star_effect }) => starEffect(star_effect) },
    { heading: 'Mean stars', cell: ({ mean_stars }) => stars(mean_stars), optional: true },
    hasTrend && { heading: 'Trend', cell: (topic) => sharesOf(topic).map(share).join(' → '), optional: true },
  ];
  const trend = ` Trend: its share of all reviews in the last two spans of ${plural(periods[1].length, 'month')}.`;
  return (
    <Card
      title={plural(topics.length, 'topic')}
      note={`Effect: how far its reviews move the mean rating.${hasTrend ? trend : ''}`}
    >
      <Table label="Topics" rows={topics} columns={columns.filter((column) => column !== false)} />
      {fitted && (
        <p class="note">
          Fitted on {plural(fitted.training_reviews, 'review')} and applied to all. Mean coherence (NPMI):{' '}
          {fitted.coherence.toFixed(2)}.
        </p>
      )}
    </Card>
  );
}

function CloudCards({ clouds }: { clouds: Clouds }): JSX.Element {
  const note = `Larger is commoner, in ${plural(clouds.reviews, 'sampled review')}`;
  const cards = [
    { title: 'Words', terms: clouds.words },
    { title: 'Two-word phrases', terms: clouds.phrases },
  ].filter(({ terms }) => terms.length > 0);
  return (
    <div class="columns">
      {cards.map(({ title, terms }) => (
        <Card key={title} title={title} note={note}>
          <WordCloud terms={terms} />
        </Card>
      ))}
    </div>
  );
}

export function TopicsView({ report, params }: ViewProps): JSX.Element {
  const open = report.explanations.topics.find(({ id }) => id === params.get('open'));
  if (open) return <TopicDetail report={report} topic={open} />;
  const side = params.get('side') === 'good' ? 'good' : 'bad';
  const topics = report.explanations.topics.filter((topic) => topic.side === side);
  const clouds = report.explanations.clouds[side];
  const tabs = Object.entries(TABS).map(([id, text]): [string, string] => [text, linkTo('topics', { side: id })]);
  return (
    <Page
      title="Topics"
      note="Words that go together in reviews. Bad reviews have 1 or 2 stars and good ones 4 or 5; the text decides for the rest."
      action={<Tabs label="Side" current={TABS[side]} tabs={tabs} />}
    >
      <div class={`stack ${side}`}>
        {topics.length > 0 ? (
          <TopicTable report={report} side={side} topics={topics} />
        ) : (
          <Skipped report={report} title="No topics" analyses={['topics', `topics_of_${side}_reviews`]} />
        )}
        {clouds && <CloudCards clouds={clouds} />}
      </div>
    </Page>
  );
}
