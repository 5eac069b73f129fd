SELECT concat('`', one.algorithm, '`') AS algorithm,
       format_number(median(one.solve_ms) / median(rival.solve_ms), 2) AS `time ÷ ``jansen-land``'s`,
       format_number(avg(one.makespan), 1) AS `mean makespan`,
       format_string('%.0f%%', 100 * avg(IF(one.makespan < rival.makespan, 1D, 0D))) AS `shorter than ``jansen-land``'s`,
       format_string('%.0f%%', 100 * avg(IF(one.makespan > rival.makespan, 1D, 0D))) AS longer
FROM results AS one JOIN results AS rival USING (instance_id)
WHERE rival.algorithm = 'jansen-land'
GROUP BY one.algorithm
ORDER BY 1
