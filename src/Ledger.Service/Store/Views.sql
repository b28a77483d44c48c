-- A correction rewrites every later month, and compressing each row would be a fifth of the database's work.
alter table ledger.mt_doc_month_figures set (toast_tuple_target = 8160);

create schema if not exists reporting;

create or replace view reporting.entries as
select e.stream_id::text as book,
       e.version::integer as version,
       coalesce(e.data ->> 'entryType', split_part(e.type, '.', 2)) as type,
       (e.data ->> 'month' || '-01')::date as month,
       f.fields,
       coalesce(f.numbers ->> 'amount', f.numbers ->> 'cost')::numeric as amount,
       coalesce(f.numbers ->> 'kwh', f.numbers ->> 'generationKwh')::numeric as kwh,
       (e.data #>> '{envelope,posting}')::integer as posting,
       e.data #>> '{envelope,actor}' as actor,
       e.timestamp as recorded_at,
       e.data #>> '{envelope,reason}' as reason,
       e.data #>> '{envelope,source,file}' as source_file,
       e.data #>> '{envelope,source,cell}' as source_cell,
       e.data #> '{envelope,estimate}' is not null as estimate
from ledger.mt_events e,
     lateral (select coalesce((e.data -> 'keys') || (e.data -> 'numbers'), e.data - 'envelope' - 'month') as fields,
                     coalesce(e.data -> 'numbers', e.data) as numbers) as f
where e.data ? 'month'
  and e.type not in ('ledger.entry-withdrawn', 'ledger.filing-drafted', 'ledger.month-closed', 'ledger.month-reopened')
  and not exists (select from ledger.mt_events later
                  where later.stream_id = e.stream_id and (later.data #>> '{envelope,replaces}')::bigint = e.version);

create or replace view reporting.balances as
select m.data ->> 'book' as book, (m.data ->> 'month' || '-01')::date as month,
       b.balance, b.opening, b.allowed, b.billed, b.adjustments, b.interest, b.closing, m.data ->> 'gap' as gap
from ledger.mt_doc_month_figures m,
     jsonb_to_recordset(m.data -> 'balances')
       as b (balance text, opening numeric, allowed numeric, billed numeric, adjustments numeric, interest numeric, closing numeric);

create or replace view reporting.rates as
select m.data ->> 'book' as book, (m.data ->> 'month' || '-01')::date as month,
       r.line, r.label, r.value, r.unit, r.status, r.filing
from ledger.mt_doc_month_figures m,
     jsonb_to_recordset(m.data -> 'rates') as r (line text, label text, value numeric, unit text, status text, filing integer);

create or replace view reporting.bands as
select m.data ->> 'book' as book, (m.data ->> 'month' || '-01')::date as month, b.line, b.actual, b.target, b.floor, b.ceiling
from ledger.mt_doc_month_figures m,
     jsonb_to_recordset(m.data -> 'bands') as b (line text, actual numeric, target numeric, floor numeric, ceiling numeric);

create or replace view reporting.caps as
select m.data ->> 'book' as book, (m.data ->> 'month' || '-01')::date as month, c.line, c.used, c.cap
from ledger.mt_doc_month_figures m,
     jsonb_to_recordset(m.data -> 'caps') as c (line text, used numeric, cap numeric);

create or replace view reporting.figures as
select m.data ->> 'book' as book, (m.data ->> 'month' || '-01')::date as month, l.worksheet, l.period, l.id as line, l.value, l.unit
from ledger.mt_doc_month_figures m,
     jsonb_to_recordset(m.data -> 'lines') as l (worksheet text, period text, id text, value numeric, unit text)
union all
select b.book, b.month, 'balance', to_char(b.month, 'YYYY-MM'), b.balance || '.' || l.name, l.value, '$'
from reporting.balances b,
     lateral (values ('opening', b.opening), ('allowed', b.allowed), ('billed', b.billed), ('adjustments', b.adjustments),
                     ('interest', b.interest), ('closing', b.closing)) as l (name, value);
