import { byId, byName, bySku, csv, expected, json, THANKS } from './exports';
import { lines, read } from './support';

const expectReviews = async (_, content, ...[more]) =>
  expect((await read(content)).reviews).toMatchObject(expected(more));
const derivedId = () => ({ review_id: expect.stringMatching(/^D/) });

describe("the shop's reply is not the review", () => {
  test.each([
    [
      'a nested comment',
      json((it) => ({
        comment: { id: it.unix, content: THANKS, created_at: '2024-06-01' },
        content: it.text,
        score: it.stars,
        created_at: it.time,
      })),
      derivedId,
    ],
    [
      'comment columns',
      csv('Comment ID,Comment Date,Comment Content,Body,Stars,Date', (it) => [
        it.unix,
        '2024-06-01',
        THANKS,
        it.text,
        it.stars,
        it.day,
      ]),
      derivedId,
    ],
    [
      'a list of comments',
      json((it) => ({
        id: it.id,
        review: it.text,
        rating: it.stars,
        date: it.day,
        comments: [{ text: THANKS, date: '2024-06-01' }],
      })),
      byId,
    ],
    [
      "Google's reviewReply",
      json(
        (it) => ({
          reviewId: it.id,
          reviewReply: { comment: THANKS, updateTime: '2024-06-01' },
          comment: it.text,
          starRating: ['', 'ONE', 'TWO', 'THREE', 'FOUR', 'FIVE'][it.stars],
          createTime: it.time,
        }),
        (reviews) => ({ reviews }),
      ),
      byId,
    ],
    [
      'a German answer',
      json((it) => ({
        antwort: { id: 1, text: THANKS, datum: '2024-06-01' },
        kommentar: it.text,
        sterne: it.stars,
        erstellt_am: it.day,
      })),
      derivedId,
    ],
    [
      'a Portuguese answer',
      csv('Texto da resposta,Data da resposta,Opinião,Nota,Data', (it) => [
        THANKS,
        '2024-06-01',
        it.text,
        it.stars,
        it.day,
      ]),
    ],
    [
      "an owner's text",
      json((it) => ({
        ownerResponse: { text: THANKS },
        responseFromOwnerText: THANKS,
        snippet: it.text,
        stars: it.stars,
        publishedAtDate: it.time,
      })),
    ],
  ])('in %s', expectReviews);
});

describe('the overall stars win', () => {
  test.each([
    [
      'an internal code',
      csv('rating,rating_star,comment,ctime', (it) => [it.stars > 2 ? 1 : -1, it.stars, it.text, it.unix]),
    ],
    [
      'a part score',
      csv('Value Rating,Service Rating,Overall Rating,Text,Date', (it) => [3, 1 + it.at, it.stars, it.text, it.day]),
    ],
    [
      'nested part scores',
      json((it) => ({ ratings: { value: 1 + it.at, rooms: 3, overall: it.stars }, text: it.text, date: it.day })),
    ],
    ['a bare rating', csv('rating,rating_overall,text,date', (it) => [1 + it.at, it.stars, it.text, it.day])],
    [
      "a hotel's class",
      csv('hotel,stars,rating,text,date', (it) => [it.product, it.sku === 'K1' ? 3 : 5, it.stars, it.text, it.day]),
    ],
    [
      "a product's average",
      csv('product,rating,user_rating,text,date', (it) => [it.product, 4.5, it.stars, it.text, it.day]),
    ],
    [
      'a French part score',
      csv('Note livraison,Note qualité,Note globale,Avis,Date', (it) => [1, 3, it.stars, it.text, it.day], ';'),
    ],
    [
      'Chinese part scores',
      csv('物流评分,服务评分,总体评分,评论内容,评论时间', (it) => [1, 3, it.stars, it.text, it.day]),
    ],
    ['the service', csv('Service Rating,Product Rating,Text,Date', (it) => [1 + it.at, it.stars, it.text, it.day])],
    ['a recommendation', csv('recommended,score,text,date', (it) => [it.stars > 2, it.stars, it.text, it.day])],
  ])('over %s', (name, content) => expectReviews(name, content));
});

describe('the published date wins', () => {
  const other = (it) => `2024-01-2${it.at}`;
  test.each([
    ['an experience', 'Date of Experience,Date Posted'],
    ['a stay', 'stay_date,publish_time'],
    ['a purchase', 'purchase_date,reviewed'],
    ['a trip', 'travelDate,publishedDate'],
    ['a scrape', 'scraped_at,creationTime'],
    ['a bare date', 'date,published_on'],
    ['an order, in Spanish', 'Fecha del pedido,Fecha de publicación'],
    ['a purchase, in German', 'Kaufdatum,Bewertungsdatum'],
    ['a purchase, in Japanese', '購入日,投稿日'],
    ['a purchase, in Russian', 'Дата покупки,Дата отзыва'],
  ])('over that of %s', (name, dates) =>
    expectReviews(
      name,
      csv(`${dates},rating,text`, (it) => [other(it), it.day, it.stars, it.text]),
    ),
  );

  test('over one that is told from the day of the scrape', () =>
    expectReviews(
      '',
      csv('review_date,iso_date,rating,text', (it) => ['2 months ago', it.time, it.stars, it.text]),
    ));

  test('over a timestamp that is the same day in every row', () =>
    expectReviews(
      '',
      csv('timestamp,posted_time,rating,text', (it) => ['2024-09-01', it.day, it.stars, it.text]),
    ));
});

describe('a column is found by its meaning', () => {
  const row = (it) => [it.product, it.stars, it.day, it.text];
  test.each([
    'App,grade,updated,Comment',
    'Company,User_Rating_Out_Of_5,ctime,Review',
    'game_title,Stars Given,last_modified,user_review',
    'Hotel Name,Reviewer Score,Date Written,Guest Comments',
    'Restaurant,Rating (1-5),review_dt,Full Review',
    'book_title,my_rating,date_added,review_txt',
    'businessName,numStars,timeCreated,reviewContents',
    'Nome do produto,Avaliação,Data da avaliação,Texto da avaliação',
    'Nombre del producto,Estrellas,Fecha de la reseña,Opinión',
    'Produktname,Gesamtbewertung,Erstellt am,Rezensionstext',
    'Nom du produit,Note,Date de publication,Contenu',
    'Prodotto,Voto,Data recensione,Testo',
    'Productnaam,Beoordeling,Datum,Recensie',
    'Nazwa produktu,Ocena,Data dodania,Treść opinii',
    'Ürün Adı,Puan,Tarih,Yorum',
    'Nama Produk,Bintang,Tanggal,Ulasan',
    'Tên sản phẩm,Số sao,Ngày,Nội dung',
    'Название товара,Оценка,Дата,Текст отзыва',
    '商品名,評価,投稿日時,レビュー本文',
    '商品名称,评分,评价时间,评价内容',
    '商品名稱,星級,日期,評論',
    '상품명,별점,작성일,리뷰 내용',
  ])('in %s', (header) => expectReviews('', csv(header, row), byName));

  test.each([
    ['ID do produto,ID da avaliação,Título'],
    ['Артикул,ID отзыва,Заголовок'],
    ['商品コード,レビューID,レビュータイトル'],
  ])('with the ids and headline %s', (header) =>
    expectReviews(
      '',
      csv(`${header},rating,date,text`, (it) => [it.sku, it.id, 'Fine', it.stars, it.day, it.text]),
      (it) => ({ ...bySku(it), ...byId(it), review_headline: 'Fine' }),
    ),
  );

  test('despite one odd cell in a short file', async () => {
    const { reviews } = await read(lines('Nota,Texto', '5,Boa', '2,Ruim', '4,Bom', '11,Total'));
    expect(reviews.map((it) => it.star_rating)).toEqual([5, 2, 4]);
  });

  test("but a reviewer's name is never the text", async () => {
    const { reviews } = await read(lines('Review Author,Stars', 'Pat Smith,5', 'Al Jones,4'));
    expect(reviews).toHaveLength(2);
    expect(JSON.stringify(reviews)).not.toContain('Pat');
  });

  test("but a reviewer's company is not the product where there is one", () =>
    expectReviews(
      '',
      csv('Company,Software,Rating,Date,Review', (it) => ['Own Ltd', ...row(it)]),
      byName,
    ));
});

test.each([
  [
    'Loox',
    'product_handle,product_Id,rating,author,body,created_at,reply,replied_at',
    (it) => ['kettle', it.sku, it.stars, 'Pat', it.text, it.day, THANKS, '2024-06-01'],
  ],
  [
    'Okendo',
    'name,body,handle,productId,rating,dateCreated,countryCode',
    (it) => ['Pat', it.text, 'kettle', it.sku, it.stars, it.time, 'us'],
  ],
  [
    'Trustpilot',
    'Review Id,Review Created (UTC),Review Username,Review Content,Review Stars,Reply Content,Product SKU',
    (it) => [it.id, it.time, 'Pat', it.text, it.stars, THANKS, it.sku],
  ],
  [
    "WooCommerce's API",
    'id,date_created,product_id,status,reviewer,review,rating',
    (it) => [it.id, it.time, it.sku, 'approved', 'Pat', `<p>${it.text}</p>`, it.stars],
  ],
])('reads the layout of %s without a doubt', async (_, header, rowOf) => {
  expect(await read(csv(header, rowOf))).toMatchObject({ reviews: expected(bySku), warnings: [] });
});

test('reads the APIs of Steam and Yotpo', async () => {
  const steam = json(
    (it) => ({
      recommendationid: it.id,
      author: { steamid: '7656', num_reviews: 3 },
      review: it.text,
      timestamp_created: it.unix,
      voted_up: it.stars > 2,
      votes_up: 2,
      weighted_vote_score: 0.5,
    }),
    (reviews) => ({ query_summary: { review_score: 8 }, reviews }),
  );
  expect((await read(steam)).reviews).toMatchObject(
    expected((it) => ({ ...byId(it), star_rating: it.stars > 2 ? 5 : 1 })),
  );
  const yotpo = json(
    (it) => ({ id: it.id, score: it.stars, content: it.text, created_at: it.time, product_id: it.sku }),
    (reviews) => ({ response: { bottomline: { average_score: 4 }, products: [{ id: 1, name: 'Kettle' }], reviews } }),
  );
  expect((await read(yotpo)).reviews).toMatchObject(expected(bySku));
});

describe('pros and cons join the text', () => {
  test.each([
    ['Comment,Pros,Cons'],
    ['Комментарий,Достоинства,Недостатки'],
    ['Opinia,Zalety,Wady'],
    ['コメント,良い点,悪い点'],
    ['review,What do you like best?,What do you dislike?'],
  ])('under %s', async (header) => {
    const { reviews } = await read(lines(`rating,${header}`, '2,Sent it back,It looks good,It leaks', '5,,It boils,-'));
    expect(reviews.map((it) => it.review_body)).toEqual(['Sent it back\nIt looks good\nIt leaks', 'It boils']);
  });

  test.each([
    lines('Score,Negative_Review,Positive_Review', '2,It leaks,It boils'),
    '{"rating": 2, "pros": ["It boils"], "cons": ["It leaks"]}',
    '{"rating": 2, "pros": ["It boils", "It leaks"], "cons": []}',
  ])('where they are all of it', async (content) => {
    expect((await read(content)).reviews).toMatchObject([{ review_body: 'It boils\nIt leaks' }]);
  });

  test('but counts of likes do not', () =>
    expectReviews(
      '',
      csv('rating,date,text,liked,dislikes', (it) => [it.stars, it.day, it.text, 3, 1]),
    ));
});

describe('products', () => {
  const productsOf = async (content, options) => (await read(content, options)).reviews.map((it) => it.product_id);

  test.each([
    ['https://a.example/products/kettle', '?variant=41&utm_source=mail', '#reviews'],
    ['https://a.example/Kettle/dp/B000000001', '/ref=cm_cr?ie=UTF8&th=1', '?psc=1'],
    ['https://a.example/item/10042.html', '?spm=a2g&sku_id=7', '?gatewayAdapt=x'],
    ['https://a.example/kettle', '?gclid=1', '?fbclid=2&ref=home'],
    ['https://a.example/item.htm?id=7', '&spm=a1z', '&ns=1#detail'],
  ])('at %s are one whatever tracks the visit', async (url, ...tails) => {
    const rows = ['', ...tails].map((tail) => `5,${url}${tail}`);
    for (const header of ['product_url', 'Link do produto'])
      expect(await productsOf(lines(`rating,${header}`, ...rows))).toEqual([url, url, url]);
  });

  test.each(['https://a.example/index.php?product_id=', 'https://a.example/katalog?nr=', 'https://a.example/?p='])(
    'at %s stay apart',
    async (url) => {
      expect(await productsOf(lines('rating,product_url', `5,${url}1`, `5,${url}2`))).toEqual([`${url}1`, `${url}2`]);
    },
  );

  test.each(['product_handle', 'sku', 'Product Name', 'handle'])(
    'get their id from another row with the same %s',
    async (key) => {
      const rows = ['5,,kettle', ...Array(3_000).fill('4,82,mug'), '5,81,kettle', '5,,pan'];
      const ids = await productsOf(lines(`rating,product_id,${key}`, ...rows), { chunkBytes: 999 });
      expect([ids[0], ...ids.slice(-2)]).toEqual(['81', '81', 'pan']);
    },
  );

  test('are one where none is named, and naming it changes no id', async () => {
    const content = csv('score,at,content', (it) => [it.stars, it.day, it.text]);
    const [unnamed, named] = [await read(content), await read(content, { product: 'Notes' })];
    expect(unnamed.reviews).toMatchObject(expected(() => ({ product_id: 'Unnamed product' })));
    expect(named.reviews).toEqual(unnamed.reviews.map((it) => ({ ...it, product_id: 'Notes' })));
  });

  test.each(['label,text\n1,It leaks\n2,It boils', 'stars,category,text\n5,Toys,It spins', 'stars,vine\n5,Y'])(
    'are not made up for %j',
    async (content) => {
      expect(new Set(await productsOf(content))).toEqual(new Set([null]));
    },
  );
});

describe('a doubt is said', () => {
  test.each([
    [
      'two ratings',
      'text,stars,rating',
      (it) => [it.text, it.stars, 1 + it.at],
      /"stars" is read as star_rating, but "rating" could/,
    ],
    [
      'two dates',
      'stars,date,created_at',
      (it) => [it.stars, it.day, `2023-01-0${it.stars}`],
      /but "created_at" could/,
    ],
    ['two texts', 'stars,body,comment', (it) => [it.stars, it.text, THANKS], /--map "review_body=comment"/],
    ['unused text', 'stars,body,more', (it) => [it.stars, 'Fine', it.text], /not read.*"more"/],
    ['an unused date', 'stars,order_date', (it) => [it.stars, it.day], /No date was found.*"order_date"/],
    ['an unused rating', 'review,q7', (it) => [it.text, it.stars], /No rating was found.*"q7"/],
    [
      'an unused product',
      'stars,review,thing',
      (it) => [it.stars, it.text, it.product],
      /No product was found.*"thing"/,
    ],
    [
      'an unused name',
      'stars,review,asin,lampName',
      (it) => [it.stars, it.text, `B0${it.product.length}`, it.product],
      /product_title=lampName/,
    ],
    ['a stand-in', 'stars,Company', (it) => [it.stars, it.product], /"Company" is read as product_title/],
  ])('of %s', async (_, header, rowOf, sentence) => {
    expect((await read(csv(header, rowOf))).warnings).toEqual([expect.stringMatching(sentence)]);
  });

  test('but not of one date written twice', async () => {
    const content = csv('stars,unixReviewTime,reviewTime', (it) => [it.stars, it.unix, it.day]);
    expect((await read(content)).warnings).toEqual([]);
  });

  test('of a review_id that a spreadsheet has rounded, which would make edits of all its reviews', async () => {
    const { reviews, warnings } = await read(
      lines('review_id,stars,text', ...Array.from({ length: 30 }, (_, at) => `1.2E+17,5,Text ${at}`)),
    );
    expect(new Set(reviews.map((it) => it.review_id)).size).toBe(30);
    expect(warnings).toEqual([expect.stringContaining('not read as review_id')]);
  });
});
