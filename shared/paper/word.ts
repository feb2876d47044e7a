import {
  AlignmentType,
  Document,
  Footer,
  Header,
  HeadingLevel,
  ImageRun,
  NoBreakHyphen,
  PageNumber,
  Paragraph,
  Table,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  WidthType,
} from 'docx';
import type { Block, Paper } from './paper';
import { isMixedPersian, linesOf, stretchesOf } from './stretches';

/** A4 less its margins, in twentieths of a point. */
const MARGIN = 850;
const TEXT_WIDTH = 11_906 - 2 * MARGIN;
const GAP = 120;
// It comes with Windows and macOS, and has Persian.
const FONT = 'Tahoma';

const CODE_HYPHEN = /(?<=\b[A-Z]{1,2})-(?=\d{3,4}\b)|(?<=\b10)-(?=\d{1,3}\b)/;

/** Word takes direction from each run, so every stretch of the other script is a run of its own. */
function runsOf(line: string, isRtl: boolean, bold: boolean): TextRun[] {
  return stretchesOf(line, isRtl).map(
    ({ text, rightToLeft }) =>
      new TextRun({
        children: text
          .split(CODE_HYPHEN)
          .flatMap((part, index) => (index > 0 ? [new NoBreakHyphen(), part] : [part])),
        bold: bold || undefined,
        rightToLeft,
        language: rightToLeft ? { bidirectional: 'fa-IR' } : undefined,
      }),
  );
}

interface Look {
  bold?: boolean;
  heading?: (typeof HeadingLevel)[keyof typeof HeadingLevel];
  isCentred?: boolean;
  /** Space under the last line. */
  after?: number;
}

export function toWordDocument({ language, title, subtitle, stamps = [], blocks }: Paper): Document {
  const isRtl = language === 'fa';
  const paragraphs = (text: string, { bold = false, heading, isCentred, after }: Look = {}): Paragraph[] =>
    linesOf(text).map((line, index, lines) => {
      const bidirectional = isRtl || isMixedPersian(line);
      return new Paragraph({
        bidirectional,
        heading,
        alignment: isCentred ? AlignmentType.CENTER : undefined,
        spacing: after && index === lines.length - 1 ? { after } : undefined,
        children: runsOf(line, bidirectional, bold),
      });
    });

  function table(
    rows: readonly (readonly string[])[],
    shares: readonly number[],
    isBold: (column: number) => boolean,
    head?: readonly string[],
  ): (Table | Paragraph)[] {
    const whole = shares.reduce((sum, share) => sum + share, 0);
    const columnWidths = shares.map((share) => Math.floor((TEXT_WIDTH * share) / whole));
    const row = (cells: readonly string[], isHead: boolean): TableRow =>
      new TableRow({
        tableHeader: isHead || undefined,
        // A row that may not split is cut off if it outgrows the page.
        cantSplit: cells.every((cell) => cell.length < 600 && cell.split('\n').length < 12) || undefined,
        children: columnWidths.map(
          (size, column) =>
            new TableCell({
              width: { size, type: WidthType.DXA },
              shading: isHead ? { fill: 'EEEEEE' } : undefined,
              children: paragraphs(cells[column] ?? '', { bold: isHead || isBold(column) }),
            }),
        ),
      });
    const allRows = [...(head ? [row(head, true)] : []), ...rows.map((cells) => row(cells, false))];
    if (allRows.length === 0) return [];
    const margins = { top: 40, bottom: 40, left: 80, right: 80 };
    const width = { size: TEXT_WIDTH, type: WidthType.DXA };
    // With nothing between them, Word joins two tables into one.
    return [
      new Table({
        rows: allRows,
        columnWidths,
        width,
        margins,
        layout: TableLayoutType.FIXED,
        visuallyRightToLeft: isRtl || undefined,
      }),
      ...paragraphs(''),
    ];
  }

  function partsOf(block: Block): (Table | Paragraph)[] {
    switch (block.kind) {
      case 'heading':
        return paragraphs(block.text, { heading: HeadingLevel.HEADING_1 });
      case 'paragraph':
        return paragraphs(block.text, { after: GAP });
      case 'fields': {
        const pairs = block.fields.flatMap((field, index) =>
          index % 2 === 0 ? [[...field, ...(block.fields[index + 1] ?? [])]] : [],
        );
        return table(pairs, [2, 3, 2, 3], (column) => column % 2 === 0);
      }
      case 'table':
        return table(block.rows, block.widths, (column) => column < (block.rowHeaders ?? 0), block.head);
      case 'figure': {
        const { png: data, width, height, caption } = block;
        const image = new ImageRun({ type: 'png', data, transformation: { width, height } });
        return [
          new Paragraph({ alignment: AlignmentType.CENTER, keepNext: true, children: [image] }),
          ...paragraphs(caption, { isCentred: true, after: GAP }),
        ];
      }
    }
  }

  const headingStyle = (size: number) => ({
    run: { font: FONT, size, bold: true, color: '000000' },
    paragraph: { keepNext: true, spacing: { before: 120, after: 80 } },
  });
  const pageNumber = new Paragraph({
    alignment: AlignmentType.CENTER,
    children: [new TextRun({ children: [PageNumber.CURRENT] })],
  });
  const stamped = (): Paragraph[] =>
    stamps.flatMap((stamp) => paragraphs(stamp, { bold: true, isCentred: true }));
  return new Document({
    creator: 'EOC Console',
    styles: {
      default: {
        document: { run: { font: FONT, size: 19 } },
        title: headingStyle(28),
        heading1: headingStyle(22),
      },
    },
    sections: [
      {
        properties: {
          titlePage: stamps.length > 0,
          page: { margin: { top: MARGIN, bottom: MARGIN, left: MARGIN, right: MARGIN } },
        },
        // Later pages repeat the stamps, since pages get parted.
        ...(stamps.length > 0 && {
          headers: { default: new Header({ children: stamped() }), first: new Header() },
        }),
        footers: {
          default: new Footer({ children: [pageNumber] }),
          first: new Footer({ children: [pageNumber] }),
        },
        children: [
          ...stamped(),
          ...paragraphs(title, { heading: HeadingLevel.TITLE, isCentred: true }),
          ...paragraphs(subtitle ?? '', { isCentred: true, after: GAP }),
          ...blocks.flatMap(partsOf),
        ],
      },
    ],
  });
}
