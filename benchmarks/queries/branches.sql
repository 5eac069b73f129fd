SELECT branch,
       format_number(count(*), 0) AS instances,
       max(jobs) AS `greatest n`,
       max(machines) AS `greatest m`
FROM results
GROUP BY branch
ORDER BY count(*) DESC
