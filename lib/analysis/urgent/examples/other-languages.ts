import type { UrgentClass } from '../classes';
import { lines } from './lines';

export const REPORTS_IN_OTHER_LANGUAGES: Record<UrgentClass, string[]> = {
  fire: lines(`
    Das Netzteil hat nach einer Stunde Feuer gefangen.
    Es roch verschmort und dann kam Rauch aus dem Gerät.
    Achtung, Brandgefahr!
    El secador empezó a echar humo y chispas.
    El cargador se quemó y casi provoca un incendio.
    L'appareil a pris feu dans ma cuisine.
    La prise a fondu avec une odeur de brûlé.
    La batteria è esplosa e ha preso fuoco.
    O aparelho soltou fumaça e pegou fogo.
    De oplader begon te roken en vloog in brand.
    Чайник задымился и загорелся.
    充電中に煙が出て発火しました。
    用了两天就冒烟起火了。
  `),
  shock: lines(`
    Ich habe am Gehäuse einen Stromschlag bekommen.
    Me dio una descarga eléctrica al enchufarlo.
    J'ai reçu une décharge électrique en le touchant.
    Ho preso la scossa toccando la lampada.
    Levei um choque ao ligar na tomada.
    触ったら感電しました。
    外壳漏电，被电了一下。
  `),
  injury: lines(`
    Ich habe mich an der scharfen Kante geschnitten und stark geblutet.
    Mein Sohn hat sich daran verletzt.
    Se rompió y me hizo una herida en la mano.
    Me causó quemaduras en la piel.
    Ma fille s'est blessée avec ce jouet.
    Je me suis coupé le doigt sur le couvercle.
    Mi sono ustionato la mano con il manico.
    Meu filho se machucou quando a cadeira quebrou.
    Ребёнок порезался об острый край.
    破片で指を切って怪我をしました。
    孩子的手被划伤流血了。
  `),
  choking: lines(`
    Kleinteile lösen sich, mein Baby wäre fast erstickt.
    Mi bebé casi se atraganta con una pieza que se soltó.
    Mon fils a failli s'étouffer avec un morceau.
    Il bambino ha rischiato di soffocare con un pezzo staccato.
    Minha filha engasgou com a peça.
    部品が取れて子供が誤飲しました。
    零件掉了，宝宝差点窒息。
  `),
  illness: lines(`
    Ich habe davon einen juckenden Ausschlag bekommen.
    Mein Hund musste danach erbrechen und hatte Durchfall.
    Me produjo una reacción alérgica en la cara.
    Nous avons eu des vomissements après l'avoir mangé.
    Mi ha causato una forte reazione allergica.
    Passei mal e tive diarreia depois de comer.
    После крема появилась сыпь.
    使ったら湿疹が出てかぶれました。
    吃完以后拉肚子，还呕吐。
  `),
  contamination: lines(`
    Die Ware war beim Öffnen voller Schimmel.
    Venía con moho y gusanos dentro.
    Il y avait de la moisissure dans le pot.
    Ho trovato muffa e insetti nella confezione.
    Veio mofado e com larvas.
    開けたらカビが生えていました。
    打开发现发霉了，还有虫子。
  `),
  counterfeit: lines(`
    Das ist eine Fälschung, kein Original.
    Es una falsificación, no es original.
    C'est une contrefaçon.
    Prodotto contraffatto, non originale.
    Produto falsificado.
    Это подделка.
    届いたのは偽物でした。
    这是假货，不是正品。
  `),
};

export const HARMLESS_IN_OTHER_LANGUAGES = lines(`
  Der Schinken schmeckt angenehm nach Rauch.
  Ich habe keinen Ausschlag bekommen.
  Mein altes Gerät hat gebrannt, deshalb habe ich dieses gekauft.
  Hilft gut gegen Schimmel im Bad.
  Die Hose ist zu eng geschnitten.
  Man kann sich daran nicht verletzen.
  Die Kerze brennt mit ruhiger Flamme.
  Keine Fälschung, alles original.
  Cocina muy bien a fuego lento.
  No me dio alergia ni irritación.
  La bombilla se quemó al mes.
  Va muy bien para curar heridas y quemaduras.
  Sin piezas pequeñas, no hay riesgo de asfixia.
  Las pestañas se ven muy falsas.
  Le chocolat est arrivé fondu.
  Aucune réaction allergique, parfait pour ma peau.
  Idéal pour allumer le feu de la cheminée.
  Cette crème soulage les brûlures.
  Le détecteur de fumée est facile à poser.
  La fotocamera non mette a fuoco.
  Nessuna irritazione, ottimo per chi è allergico.
  Elimina la muffa dalle pareti.
  A capa protege bem contra choque.
  Não machuca o pé.
  Werkt goed tegen schimmel.
  Аллергии не было, крем отличный.
  Не подделка, оригинал.
  煙が少なくて焼肉に便利です。
  肌が弱いですが、かぶれませんでした。
  カビ防止に役立ちます。
  偽物ではなく本物でした。
  用了不过敏，很温和。
  是正品，不是假货。
  有防漏电保护，很放心。
`);
