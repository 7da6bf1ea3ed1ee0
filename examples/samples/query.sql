-- The best customers who have no open complaint.
SELECT c.name, sum(o.price * o.count) AS total
FROM customers c
  LEFT JOIN orders AS o ON o.customer = c.id
WHERE o.year BETWEEN 2020 AND 2025
  AND c.id NOT IN (select customer from complaints where closed is null)
GROUP BY c.name
ORDER BY total DESC
LIMIT 10;
