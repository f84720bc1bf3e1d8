import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { describeWithData, sharedData } from '../../../test/support/shared.js';
import { readClassification, readLibsvm } from '../src/index.js';
import { dense, expectRefusal, utf16 } from './support.js';

const features = [
  [0.5, 0, 2],
  [0, 0, 0],
  [3, -1, 7],
];
const libsvm = '+1 1:0.5 3:2\n-1\n1.0 1:3 2:-1 3:7\n';

describe('readLibsvm', () => {
  it.each([
    ['a plain file', libsvm],
    ['UTF-16 with CRLF', utf16(libsvm.replaceAll('\n', ' \r\n'))],
    ['comments, queries and any order', '# made today\n1 qid:3 3:2 1:.5 # one\n\n-1\n1\t1:3\t2:−1\t3:7'],
    ['indices from 0', '1 0:0.5 2:2\n-1\n1 0:3 1:-1 2:7'],
  ])('reads %s', (_, input) => {
    for (const data of [readLibsvm(input), readClassification(input)]) {
      expect([dense(data.features), [...data.labels]]).toEqual([features, [1, -1, 1]]);
    }
  });

  it('drops and counts rows with a missing value', () => {
    const data = readLibsvm(`1 1:9 2:nan\n${libsvm}? 1:1`);
    expect([dense(data.features), data.skippedRows]).toEqual([features, 2]);
  });

  it.each([
    ['1 1:2\n1:2 2:3', /Line 2: .* no label/],
    ['1 1:2 x', /Line 1: expected index:value.*"x"/],
    ['1 -1:2', /"-1:2"/],
    ['1 1:2 2:', /feature 2 has no value/],
    ['1 1:2,5', /"2,5".*decimal point/],
    ['1 2:1 1:1 2:1', /feature 2 is given twice/],
    ['yes 1:2', /the label "yes"/],
    ['', /empty/],
  ])('refuses %j', (text, message) => {
    expectRefusal(() => readLibsvm(text), message);
  });

  it('refuses a huge index', () => {
    expectRefusal(() => readClassification('1 1:1\n-1 2000000000:1'), /Line 2: the feature index/, 'too-large');
  });
});

describe('readClassification', () => {
  it.each([
    ['spam 1:0.5 3:2\nham\nspam 1:3 2:-1 3:7', ['ham', 'spam']],
    ['a,b,c,sick\n0.5,0,2,yes\n0,0,0,No\n3,-1,7,YES', ['No', 'yes']],
    ['0.5,0,2,10\n0,0,0,9\n3,-1,7,10', [9, 10]],
    ['0.5,0,2,+\n0,0,0,-\n3,-1,7,+', ['-', '+']],
    ['g,0.5,0,2\nb,0,0,0\ng,3,-1,7', ['b', 'g']],
    ['Patient ID;Class;a;name;b;c\n7;1,0;0,5;Al;0;2\n8;0;0;Bo;0;0\n9;1;3;Cy;-1;7', [0, 1]],
    [',a,b,c,y\n0,0.5,0,2,True\n1,0,0,0,False\n2,3,-1,7,True', ['False', 'True']],
    ['at,a,b,c,y\n1 10:30,0.5,0,2,1\n1 10:31,0,0,0,0\n1 10:32,3,-1,7,1', [0, 1]],
  ])('reads %j', (text, classes) => {
    const data = readClassification(text);
    expect([dense(data.features), [...data.labels], data.classes]).toEqual([features, [1, -1, 1], classes]);
  });

  it('says what it decided, and counts the rows that it dropped', () => {
    const data = readClassification('id,name,a,b,kind\n1,Al,1,0,u\n2,Bo,2,1,v\n3,Cy,?,1,v\n4,Di,4,0,NA');
    expect([data.skippedRows, data.featureNames]).toEqual([2, ['a', 'b']]);
    expect(data.notes.join(' ')).toMatch(/column "kind".*stand in "b".*identifier: "id".*text: "name".*"u" is −1/);
  });

  it('takes the label and the columns to ignore from options', () => {
    const data = readClassification('a,b,c,d\n5,1,7,0\n6,0,8,0\n7,0,9,1', { label: 'B', ignore: [1, 'd'] });
    expect([dense(data.features).flat(), [...data.labels]].flat()).toEqual([7, 8, 9, 1, -1, -1]);
    expect(dense(readClassification(libsvm, { ignore: ['1'] }).features)[2]).toEqual([0, -1, 7]);
    expectRefusal(() => readClassification(libsvm, { ignore: [4] }), 'features are 1 to 3', 'invalid-argument');
  });

  it.each([
    ['1 1:1\n2 1:1\n3 1:1', /3 values: "1", "2", "3". The third is on line 3/],
    ['1 1:1\n1 1:2', /1 value/],
    ['a,b,class\n1,0,u\n2,1,v\n3,1,w', /column "class" has 3 values/],
    ['a,b,c,d\n1,0,1,1\n2,1,0,2\n3,1,0,3', /"b", "c" could hold the labels.*`label`/],
    ['a,y\n1,u\n2x,v\n3,u', /Line 3: "2x" in column "a"/],
    ['a,y\n1,u\n,v\n3,u', /Every row with the label "v" lacks a value/],
    ['id,y\n1,u\n2,v', /no column of numbers/],
  ])('refuses %j', (text, message) => {
    expectRefusal(() => readClassification(text), message);
  });
});

describeWithData('public classification sets', () => {
  it.each([
    ['a1a', 1605, 119, 395, [-1, 1], /^$/],
    ['w1a', 2477, 300, 72, [-1, 1], /no features were kept/],
    ['heart_scale', 270, 13, 120, [-1, 1], /^$/],
    ['breast-cancer', 683, 10, 239, [2, 4], /Feature 1 .* `ignore`/],
    ['wdbc.csv', 569, 30, 212, ['B', 'M'], /"Diagnosis".*identifier: "ID"/],
  ])('reads %s', (name, rows, columns, positives, classes, notes) => {
    const text = readFileSync(sharedData('ml', name), 'utf8');
    const data = readClassification(Buffer.from(text));
    expect(data).toMatchObject({ features: { rows, columns }, classes, skippedRows: 0 });
    expect(data.labels.filter((sign) => sign === 1).length).toBe(positives);
    expect(data.notes.join(' ')).toMatch(notes);
    const cells = name.endsWith('.csv')
      ? text.split('\n').flatMap((line, i) => (i === 0 ? [] : line.split(',').slice(2)))
      : text.match(/(?<=:)\S+/g);
    expect([...data.features.values]).toEqual(cells.map(Number).filter((value) => value !== 0));
  });
});

it('orders two labels alike, whichever spelling comes first', () => {
  expect([...readClassification('x,kind\n1.5,ｌｅａｆ\n2.5,seed\n4.5,leaf').labels]).toEqual([-1, 1, -1]);
});
