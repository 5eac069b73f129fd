SELECT concat('`', family, '`') AS family,
       concat(format_number(count_if(paper AND branch = '10/7'), 0), ' of ',
              format_number(count_if(paper), 0)) AS `in the 10/7 case`,
       format_number(avg(makespan / guess) FILTER (WHERE paper), 3) AS `mean makespan ÷ guess`,
       format_number(max(ratio) FILTER (WHERE paper), 3) AS `worst ratio`,
       format_number(median(solve_ms) FILTER (WHERE paper AND jobs = 2000)
                     / median(solve_ms) FILTER (WHERE paper AND jobs = 500), 1)
         AS `time at n = 2,000 ÷ at n = 500`,
       format_number(avg(ratio) FILTER (WHERE NOT paper), 3) AS `mean ratio of ``refined```
FROM (SELECT *, algorithm = 'jansen-ohnesorge' AS paper FROM results) AS rows
GROUP BY rows.family
ORDER BY 1
