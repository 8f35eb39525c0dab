import { AMAZON_COLUMNS } from '../../lib/reviews/columns/schema';
import { folderOf } from '../support/temporary';
import { asJsonLines, lines, read, readPaths } from './support';

const AMAZON_ROW = 'US\t01\tR1\tB1\t77\tKettle\tKitchen\t4\t2\t3\tN\tY\tGood\tIt boils\t2021-03-04';
const COMMON = { star_rating: 4, review_body: 'It boils', review_date: '2021-03-04' };
const AMAZON = { customer_id: '01', review_id: 'R1', product_parent: '77', total_votes: 3, vine: false };

test.each([
  ['Amazon', lines(AMAZON_COLUMNS.join('\t'), AMAZON_ROW), AMAZON],
  ['Amazon without a header', lines(AMAZON_ROW), AMAZON],
  [
    'McAuley 2014',
    '{"reviewerID": "A1", "asin": "B1", "reviewerName": "Pat", "helpful": [2, 3], "reviewText": "It boils", "overall": 4.0, "summary": "Good", "reviewTime": "03 4, 2021"}',
    { customer_id: 'A1', product_id: 'B1', helpful_votes: 2, total_votes: 3, review_headline: 'Good' },
  ],
  [
    'McAuley 2023',
    '{"rating": 4.0, "title": "Good", "text": "It boils", "images": [{"small_image_url": "x"}], "asin": "B1", "parent_asin": "B0", "user_id": "A1", "timestamp": 1614859200000, "helpful_vote": 2, "verified_purchase": true}',
    { product_id: 'B1', product_parent: 'B0', helpful_votes: 2, verified_purchase: true, product_title: null },
  ],
  [
    'Fine Foods',
    'Id,ProductId,UserId,ProfileName,HelpfulnessNumerator,HelpfulnessDenominator,Score,Time,Summary,Text\n1,B1,A1,Pat,2,3,4,1614859200,Good,It boils',
    { review_id: expect.stringMatching(/^D/), customer_id: 'A1', helpful_votes: 2, total_votes: 3 },
  ],
  [
    'a spreadsheet that numbers its rows from 1.0',
    'Id,Score,Time,Summary,Text\n1.0,4,1614859200,Good,It boils',
    { review_id: expect.stringMatching(/^D/) },
  ],
  [
    'Shopify',
    'product_handle,state,rating,title,author,email,location,body,reply,created_at,replied_at\nkettle,published,4,Good,Pat,pat@example.com,Leeds,It boils,Thanks,2021-03-04 23:00:00 -0800,2021-05-06',
    { product_id: 'kettle', review_headline: 'Good', customer_id: null },
  ],
  [
    'Judge.me',
    'title,body,rating,review_date,source,curated,reviewer_name,reviewer_email,product_id,product_handle,reply,reply_date,ip_address\nGood,It boils,4,2021-03-04 10:00:00 UTC,web,ok,Pat,pat@example.com,81,kettle,Thanks,2021-05-06,192.0.2.1',
    { product_id: '81', product_title: 'kettle', customer_id: null },
  ],
  [
    'Yotpo',
    'Review ID,Review Creation Date,Review Score,Review Title,Review Content,Thumbs Up,Thumbs Down,Reviewer Email,Comment Content,Product ID,Product Title,Product Description\n9,2021-03-04,4,Good,It boils,2,1,pat@example.com,Thanks,81,Kettle,A fine steel kettle',
    { review_id: '9', product_title: 'Kettle', helpful_votes: 2, total_votes: 3 },
  ],
  [
    'WooCommerce',
    'comment_ID,comment_post_ID,comment_author,comment_author_IP,comment_date,comment_content,user_id,rating,verified\n9,81,Pat,192.0.2.1,2021-03-04 10:00:00,<p>It boils</p>,0,4,1',
    { review_id: '9', product_id: '81', customer_id: null, verified_purchase: true },
  ],
  [
    'the Play Console',
    Buffer.from(
      '\ufeffPackage Name,App Version Name,Review Submit Date and Time,Review Last Update Date and Time,Star Rating,Review Title,Review Text,Developer Reply Text\r\ncom.example.kettle,1.2,2021-03-04T10:00:00Z,2021-05-06T10:00:00Z,4,,It boils,Thanks\r\n',
      'utf16le',
    ),
    { product_id: 'com.example.kettle', review_headline: null },
  ],
  [
    'prefixed headers',
    'id,name,reviews.date,reviews.rating,reviews.text,reviews.title,reviews.username\n1,Kettle,2021-03-04,4,It boils,Good,pat',
    { product_id: '1', product_title: 'Kettle', review_headline: 'Good' },
  ],
  [
    'headers that are not what they seem',
    ' PRODUCT NAME ,Average Rating,Customer Rating (1-5),Feedback,Comment,Reply Date,Posted On,User ID\nKettle,4.3,4,1,It boils,2021-05-06,2021-03-04,pat@example.com',
    { product_id: 'Kettle', customer_id: null },
  ],
])('maps the columns of %s', async (_, content, expected) => {
  expect((await read(content)).reviews).toMatchObject([{ ...COMMON, ...expected }]);
});

test.each([
  ['fastText lines', '__label__1 Bad: It leaks\n__label__2 Good: It boils', [1, 5]],
  ["Zhang's polarity", '"1","Bad","It leaks"\n"2","Good","It boils"', [1, 5]],
  ["Zhang's five classes", '"2","Bad","It leaks"\n"4","Good","It boils"', [2, 4]],
])('reads the labels of %s as stars', async (_, content, [low, high]) => {
  expect((await read(content)).reviews).toMatchObject([
    { star_rating: low, review_headline: 'Bad', review_body: 'It leaks' },
    { star_rating: high, review_headline: 'Good', review_body: 'It boils' },
  ]);
});

test('reads other fastText labels as categories', async () => {
  const { reviews } = await read('__label__kitchen It boils\n__label__toys It spins\n');
  expect(reviews).toMatchObject([{ product_category: 'kitchen', star_rating: null }, { product_category: 'toys' }]);
});

test("takes a title that every review of a product shares as the product's", async () => {
  const rows = Array.from({ length: 20 }, (_, at) => (at % 2 ? 'B1,Kettle,4' : 'B2,Mug,5'));
  const { reviews } = await read(lines('asin,title,stars', ...rows));
  expect(reviews[0]).toMatchObject({ product_title: 'Mug', review_headline: null });
});

test('finds text that only the last rows have', async () => {
  const { reviews } = await read(`stars,comment\n${'5,\n'.repeat(2_000)}4,It boils\n`);
  expect(reviews.at(-1).review_body).toBe('It boils');
});

test('takes text under an unknown header by its values, and asks when two columns could be it', async () => {
  const one = await read('stars,words\n4,It boils water in no time\n');
  expect(one).toMatchObject({ mapping: { review_body: 'words' }, warnings: [expect.stringContaining('"words"')] });

  const two = 'stars,first,second\n4,It boils water in no time,The lid is hard to open\n';
  await expect(read(two)).rejects.toThrow('--map review_body=');
  const { reviews } = await read(two, { map: { review_body: 'SECOND' }, category: 'Kitchen' });
  expect(reviews).toMatchObject([{ review_body: 'The lid is hard to open', product_category: 'Kitchen' }]);
});

test.each([
  [{ map: { review_text: 'text' } }, 'names no review column'],
  [{ map: { review_body: 'Comment' } }, '"stars", "text"'],
  [{ dateFormat: 'soon' }, '--date-format soon'],
  [{ encoding: 'klingon' }, '--encoding klingon'],
])('refuses the option %j', async (options, message) => {
  await expect(read('stars,text\n4,It boils\n', options)).rejects.toThrow(message);
});

describe('product metadata', () => {
  const review = { overall: 5, reviewText: 'It boils' };

  test.each([
    ['2014', "{'asin': 'B1', 'title': 'Pat\\'s kettle', 'price': 9.5, 'categories': [['Kitchen', 'Pots']]}\n"],
    ['2018', '{"asin": "B1", "title": "Pat&#39;s kettle", "category": ["Kitchen", "Pots"], "description": ["Steel"]}'],
    ['2023', '{"parent_asin": "B0", "title": "Pat\'s kettle", "main_category": "Kitchen", "average_rating": 4.5}'],
    ['a shop', "SKU,Title,Body (HTML),Category,Price\nB1,Pat's kettle,A fine steel kettle,Kitchen,9\n"],
  ])('of %s fills in what reviews lack, ahead of the category in the name', async (_, metadata) => {
    const folder = folderOf({
      'Home_Goods_5.json': asJsonLines([
        { ...review, asin: 'B1', parent_asin: 'B0' },
        { ...review, asin: 'B2' },
      ]),
      meta: metadata,
    });
    const { reviews, files } = await readPaths([folder]);
    expect(reviews).toMatchObject([
      { product_title: "Pat's kettle", product_category: 'Kitchen' },
      { product_title: null, product_category: 'Home_Goods' },
    ]);
    expect(files).toMatchObject([
      { read: 2, matched: 1 },
      { read: 0, products: 1 },
    ]);
  });

  test('is never evaluated', async () => {
    const { warnings } = await read("{'asin': 'B1', 'title': 'A'}\n{'asin': __import__('os').getcwd()}\n");
    expect(warnings).toEqual([expect.stringContaining('Left out 1 row')]);
  });

  test.each(['train.json', 'Reviews_2021.json', 'Sample.json'])('is not made up from the name %s', async (name) => {
    expect((await read(asJsonLines([{ ...review, asin: 'B1' }]), { name })).fallback_category).toBeNull();
  });
});
